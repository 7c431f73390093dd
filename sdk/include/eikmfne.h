// Editors of numbers, times and dates, as a dialog makes them.
#pragma once
#include <coecntrl.h>

class CEikNumberEditor : public CCoeControl
{
public:
    IMPORT_C void SetNumber(TInt aNumber);
    __SDK_NOT_DERIVABLE;
};

class CEikTimeEditor : public CCoeControl
{
public:
    IMPORT_C void SetTime(const TTime& aTime);
    __SDK_NOT_DERIVABLE;
};

class CEikDateEditor : public CCoeControl
{
public:
    IMPORT_C void SetDate(const TTime& aDate);
    __SDK_NOT_DERIVABLE;
};
