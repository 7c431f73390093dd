// What the parts of the application share.
#pragma once
#include "calls.h"

/** Slots of CCoeControl, and its size. */
enum { ESetContainerWindowL = 4, EConstructFromResourceL, EActivateL, ECountComponents = 22, EComponent, EDraw, KControlSlots = 27 };
enum { KControlSize = 48 };

void* NewControlL(void** vtable);
void PushLabelL(void* appUi);
void PushOwnControlL(void* appUi);
void ClearNavigation(void);
void PlayClipL(void);
void CloseClip(void);
void OpenPageL(void* appUi);
void ClosePage(void);
void ConstructFromResourceL(void* control, int id);
