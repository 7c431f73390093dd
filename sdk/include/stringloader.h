// Loads texts from resources, filling in %U with a text and %N with a number.
#pragma once
#include <coemain.h>

class StringLoader
{
public:
    IMPORT_C static HBufC* LoadL(TInt aResourceId, CCoeEnv* aEnvironment = NULL);
    IMPORT_C static HBufC* LoadLC(TInt aResourceId, CCoeEnv* aEnvironment = NULL);
    IMPORT_C static HBufC* LoadLC(TInt aResourceId, TInt aNumber, CCoeEnv* aEnvironment = NULL);
    IMPORT_C static HBufC* LoadLC(TInt aResourceId, const TDesC& aText, CCoeEnv* aEnvironment = NULL);
};
