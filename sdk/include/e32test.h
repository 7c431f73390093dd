// Symbian's test harness. A failed check panics, with its file and line.
#pragma once
#include <e32std.h>

class RTest
{
public:
    IMPORT_C RTest(const TDesC& aTitle);
    // The macro below turns `RTest test(title)` into this.
    IMPORT_C RTest(const TDesC& aTitle, TInt aLine, const TText* aFile);
    IMPORT_C void Title();
    IMPORT_C void Start(const TDesC& aHeading);
    IMPORT_C void Next(const TDesC& aHeading);
    IMPORT_C void End();
    IMPORT_C void Close();
    IMPORT_C void Printf(TRefByValue<const TDesC> aFormat, ...);
    IMPORT_C void operator()(TInt aHolds, TInt aLine, const TText* aFile);

private:
    TInt iPrivate[423];
};
__SDK_SIZE(RTest, 1692);

// By custom the RTest is named test, so that this adds the place to each of its checks.
#define test(condition) test(condition, __LINE__, reinterpret_cast<const TText*>(L"" __FILE__))
