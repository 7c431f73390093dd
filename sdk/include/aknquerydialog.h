// Queries: dialogs that ask for a text, a number, or yes or no.
#pragma once
#include <eikdialg.h>

class CAknQueryDialog : public CEikDialog
{
public:
    enum TTone { ENoTone = 0, EConfirmationTone = 1003, EWarningTone, EErrorTone };
    IMPORT_C static CAknQueryDialog* NewL(const TTone& aTone = ENoTone);
    IMPORT_C static CAknQueryDialog* NewL(TInt& aNumber, const TTone& aTone = ENoTone);
    IMPORT_C void SetPromptL(const TDesC& aPrompt);

protected:
    CAknQueryDialog();
};

class CAknTextQueryDialog : public CAknQueryDialog
{
public:
    IMPORT_C static CAknTextQueryDialog* NewL(TDes& aText, const TTone& aTone = ENoTone);
};
