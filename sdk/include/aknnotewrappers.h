// Notes: messages that go away by themselves.
#pragma once
#include <eikdialg.h>

class CAknResourceNoteDialog : public CEikDialog
{
    using CEikDialog::ExecuteLD;

public:
    IMPORT_C TInt ExecuteLD(const TDesC& aText);

private:
    TInt iPrivate[8];
};
__SDK_SIZE(CAknResourceNoteDialog, 188);

class CAknConfirmationNote : public CAknResourceNoteDialog
{
public:
    IMPORT_C CAknConfirmationNote();
    IMPORT_C CAknConfirmationNote(TBool aWaits);
};

class CAknInformationNote : public CAknResourceNoteDialog
{
public:
    IMPORT_C CAknInformationNote();
    IMPORT_C CAknInformationNote(TBool aWaits);
};

class CAknWarningNote : public CAknResourceNoteDialog
{
public:
    IMPORT_C CAknWarningNote();
    IMPORT_C CAknWarningNote(TBool aWaits);
};

class CAknErrorNote : public CAknResourceNoteDialog
{
public:
    IMPORT_C CAknErrorNote();
    IMPORT_C CAknErrorNote(TBool aWaits);
};
