#include "cases.h"

static const struct
{
    const wchar_t* iName;
    TCase* iRunL;
} KCases[] = {
    { L"field-set", FieldSetL },
    { L"field-updates", FieldUpdatesL },
    { L"storage", StorageL },
    { L"stored-fields", StoredFieldsL },
    { L"bad-index", BadIndexL },
    { L"bad-move", BadMoveL },
    { L"bad-storage", BadStorageL },
    { L"open-later", OpenLaterL },
    { L"named-database", NamedDatabaseL },
    { L"edit", EditL },
    { L"transaction", TransactionL },
    { L"templates", TemplatesL },
    { L"sort-and-find", SortAndFindL },
    { L"vcards", VCardsL },
    { L"sub-views", SubViewsL },
    { L"other-views", OtherViewsL },
    { L"search-view", SearchViewL },
    { L"own-view", OwnViewL },
    { L"count-views", CountViewsL },
    { L"too-early", TooEarlyL },
    { L"engine-items", EngineItemsL },
    { L"engine-search", EngineSearchL },
    { L"engine-changes", EngineChangesL },
    { L"business-cards", BusinessCardsL },
    { L"event-types", EventTypesL },
    { L"log-views", LogViewsL },
    { L"recent-calls", RecentCallsL },
    { L"log-settings", LogSettingsL },
};

void RunCaseL(const TDesC& aName, CConsoleBase& aOut)
{
    for (TUint index = 0; index < sizeof(KCases) / sizeof(*KCases); index++)
        if (aName == TPtrC(reinterpret_cast<const TUint16*>(KCases[index].iName)))
            return KCases[index].iRunL(aOut);
    User::Leave(KErrArgument);
}
