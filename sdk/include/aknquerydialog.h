// Queries: dialogs that ask for a text, a number, or yes or no.
#pragma once
#include <badesca.h>
#include <eikdialg.h>

class CAknQueryDialog : public CEikDialog
{
public:
    enum TTone { ENoTone = 0, EConfirmationTone = 1003, EWarningTone, EErrorTone };
    IMPORT_C static CAknQueryDialog* NewL(const TTone& aTone = ENoTone);
    IMPORT_C static CAknQueryDialog* NewL(TInt& aNumber, const TTone& aTone = ENoTone);
    IMPORT_C static CAknQueryDialog* NewL(TReal& aNumber, const TTone& aTone = ENoTone);
    IMPORT_C static CAknQueryDialog* NewL(TTime& aTime, const TTone& aTone = ENoTone);
    IMPORT_C static CAknQueryDialog* NewL(TTimeIntervalSeconds& aDuration, const TTone& aTone = ENoTone);
    IMPORT_C void SetPromptL(const TDesC& aPrompt);

protected:
    CAknQueryDialog();
};

class CAknTextQueryDialog : public CAknQueryDialog
{
public:
    IMPORT_C static CAknTextQueryDialog* NewL(TDes& aText, const TTone& aTone = ENoTone);
};

class CAknMultiLineDataQueryDialog : public CAknQueryDialog
{
public:
    IMPORT_C static CAknMultiLineDataQueryDialog* NewL(TDes& aFirst, TDes& aSecond, TTone aTone = ENoTone);
};

class CAknMessageQueryDialog : public CAknQueryDialog
{
public:
    IMPORT_C static CAknMessageQueryDialog* NewL(TDesC& aMessage, const TTone& aTone = ENoTone);
};

class CAknListQueryDialog : public CAknQueryDialog
{
public:
    IMPORT_C CAknListQueryDialog(TInt* aIndex);
    IMPORT_C CAknListQueryDialog(CArrayFix<TInt>* aIndexes);
    IMPORT_C void SetItemTextArray(MDesCArray* aRows);

private:
    TInt iPrivate[72];
};
__SDK_SIZE(CAknListQueryDialog, 444);
