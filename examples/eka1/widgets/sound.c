// A clip, played through the recorder, with each change of state in the debug log.
#include "widgets.h"

/** Slots of CMdaAudioRecorderUtility, and its state once a clip is open. */
enum { EPlayL = 3, EDuration = 10, EOpenDesL = 20, EOpen = 1 };
enum { KSamples = 800, KHeader = 44 };

/** A tenth of a second of WAV, at 8000 bytes a second. */
static const struct { TDesC head; unsigned words[(KHeader + KSamples) / 4]; } clip = {
    { KHeader + KSamples },
    { 0x46464952, KHeader + KSamples - 8, 0x45564157, 0x20746d66, 16, 0x10001, 8000, 8000, 0x80001, 0x61746164, KSamples },
};

static void* recorder;

static void StateChanged(void* observer, void* object, int previous, int current, int error)
{
    Print(L("state %d to %d error %d"), previous, current, error);
    if (previous != 0 || current != EOpen) return;
    Print(L("lasts %d"), VIRTUAL(const TInt64* (*)(void*), recorder, EDuration)(recorder)->low);
    CALL_VIRTUAL(recorder, EPlayL);
}

void CloseClip(void)
{
    Delete(recorder);
    recorder = 0;
}

void PlayClipL(void)
{
    static void* vtable[] = { 0, 0, StateChanged };
    static void* observer = vtable;
    CloseClip();
    recorder = GET("CMdaAudioRecorderUtility::NewL(MMdaObjectStateChangeObserver&, CMdaServer*, int, TMdaPriorityPreference)", &observer, 0, 0, 0);
    CALL_VIRTUAL(recorder, EOpenDesL, &clip);
}
