// Starts a workload as a Symbian program, whose exit reason is the checksum.
#include "workload.h"

int main(void) { return workload(); }
