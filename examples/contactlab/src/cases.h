// The cases of contactlab.exe. Each uses one part of the contacts or log API, and prints what it finds.
#pragma once
#include "support.h"

typedef void TCase(CConsoleBase& aOut);

TCase FieldSetL, FieldUpdatesL, StorageL, StoredFieldsL, BadIndexL, BadMoveL, BadStorageL;
TCase OpenLaterL, NamedDatabaseL, EditL, TransactionL, TemplatesL, SortAndFindL, VCardsL;
TCase SubViewsL, OtherViewsL, SearchViewL, OwnViewL, CountViewsL, TooEarlyL;
TCase EngineItemsL, EngineSearchL, EngineChangesL, BusinessCardsL;
TCase EventTypesL, LogViewsL, RecentCallsL, LogSettingsL;
