// Where the loader calls a DLL, with the reason in r0.
#include "entry-point.s"

ENTRY_POINT RunLibrary
END_ENTRY_POINT
