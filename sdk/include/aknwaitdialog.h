// Notes that stay while something is under way.
#pragma once
#include <eikdialg.h>

class CEikProgressInfo : public CCoeControl
{
public:
    IMPORT_C void SetAndDraw(TInt aValue);
    IMPORT_C void SetFinalValue(TInt aValue);
    __SDK_NOT_DERIVABLE;
};

class CAknProgressDialog : public CEikDialog
{
public:
    IMPORT_C CAknProgressDialog(CEikDialog** aSelf, TBool aShowsAtOnce);
    IMPORT_C CEikProgressInfo* GetProgressInfoL();

private:
    TInt iPrivate[20];
};
__SDK_SIZE(CAknProgressDialog, 236);

class CAknWaitDialog : public CAknProgressDialog
{
public:
    IMPORT_C CAknWaitDialog(CEikDialog** aSelf, TBool aShowsAtOnce);

private:
    TInt iPrivate;
};
__SDK_SIZE(CAknWaitDialog, 240);
