// What the parts of the application share.
#pragma once
#include "calls.h"

/** Saves a photo in the album, and returns its path in an HBufC that is on the cleanup stack. */
const TDesC* TakePhotoLC(void);
