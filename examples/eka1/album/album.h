// What the parts of the album example share.
#pragma once
#include "calls.h"

/** The scenario puts these files there. */
#define HOUSE L("C:\\house.png")
#define NOTES L("C:\\notes.txt")
#define LOGO L("C:\\Nokia\\Images\\Inbox\\logo.ota")

/** Prints the code that a call leaves with. */
#define PRINT_LEAVE(label, statement) { int code; TRAP(code, statement); Print(L(label " leaves with %d"), code); }

/** A CPAlbImageData, left on the cleanup stack. */
void* ImageLC(const TDesC* folder, const TDesC* name);
void* Keep(void* object);
void PopAndDestroy(int count) SYSTEM("CleanupStack::PopAndDestroy(int)");

void SettingsL(void);
void SubscribersL(void);
void ImageDataL(void);
void SavingL(void);
void TidyingL(void);
void EmptyingL(void);
void FactoryL(void);
void RecognizerL(void);
void AlbumBitmapL(void);
