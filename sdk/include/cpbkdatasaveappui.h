// The "Add to contacts" menu item and its commands.
#pragma once
#include <cpbkcontactengine.h>
#include <eikmenup.h>

class MPbkDataSaveCallback;

class CPbkDataSaveAppUi : public CBase
{
public:
    IMPORT_C static CPbkDataSaveAppUi* NewL(CPbkContactEngine& aEngine);
    // Replaces the item for aCommand, and uses the two commands after it.
    IMPORT_C void AddMenuItemsL(CEikMenuPane* aPane, TInt aCommand);
    IMPORT_C void DynInitMenuPaneL(TInt aResourceId, CEikMenuPane* aPane);
    IMPORT_C TBool HandleCommandL(TInt aCommand, CArrayPtr<CPbkFieldInfo>& aKinds, const TDesC& aText,
                                  MPbkDataSaveCallback* aCallback = NULL);
    __SDK_NOT_DERIVABLE;
};
