// The text console.
#pragma once
#include <e32base.h>
#include <e32keys.h>

const TInt KConsFullScreen = -1;

class CConsoleBase : public CBase
{
public:
    IMPORT_C void Printf(TRefByValue<const TDesC> aFormat, ...);
    IMPORT_C TKeyCode Getch();
    virtual TInt Create(const TDesC& aTitle, TSize aSize) = 0;
    virtual void Read(TRequestStatus& aStatus) = 0;
    virtual void ReadCancel() = 0;
    virtual void Write(const TDesC& aText) = 0;
    __SDK_NOT_DERIVABLE;
};

class Console
{
public:
    IMPORT_C static CConsoleBase* NewL(const TDesC& aTitle, TSize aSize);
};
