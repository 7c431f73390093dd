// To-do lists: their settings, their order, and the order of the to-dos in them.
#include "agenda.h"

enum { EManual, EByDate, EByPriority };

typedef struct { int isDated, daysWarning, rest[26]; } TAgnTodoDefaults;
typedef struct { void* vptr; CArray* todos; unsigned id, uniqueId; int key[7]; TDesC name; int rest[26], sortOrder, showsCrossedOut; TAgnTodoDefaults defaults; } CAgnTodoList;

static void ShowNamesL(void)
{
    void* names = POINTER("CAgnTodoListNames::NewL()");
    CALL("CAgnEntryModel::PopulateTodoListNamesL(CAgnTodoListNames*) const", model, names);
    for (int index = 0; index < CALL("CAgnEntryModel::TodoListCount() const", model); index++)
        SAY("list %d is %S or %S, sorted by %d, display %x, status %d", CALL("CAgnTodoListList::TodoListId(int) const", model->lists, index),
            POINTER("CAgnTodoListNames::TodoListName(int) const", names, index), POINTER("CAgnTodoListNames::operator[](int) const", names, index),
            CALL("CAgnTodoListNames::SortOrder(int) const", names, index), CALL("CAgnTodoListList::DisplayInfo(int) const", model->lists, index),
            CALL("CAgnTodoListList::ReplicationStatus(int) const", model->lists, index));
    CALL("CAgnTodoListNames::~CAgnTodoListNames()", names, EDeleting);
}

static void ShowTodosL(const TDesC* heading, unsigned list)
{
    CAgnList* todos = POINTER("CAgnTodoInstanceList::NewL(TAgnTodoListId)", list);
    CALL("CAgnModel::PopulateTodoInstanceListL(CAgnTodoInstanceList*, TTime const&) const", model, todos, JUNE(12));
    ShowInstancesL(heading, todos->items);
    int position;
    if (CALL("CAgnTodoInstanceList::Find(TAgnInstanceId, int&)", todos, *(TAgnInstanceId*)At(todos->items, 1), &position) || position != 1) SAY("lost a to-do");
    Delete(todos);
}

static unsigned AddTodoL(const TDesC* text, unsigned list, int day, int priority, unsigned before)
{
    CAgnEntry* todo = NewEntryL(ETodo, text);
    CALL("CAgnTodo::SetTodoListId(TAgnTodoListId)", todo, list);
    CALL("CAgnTodo::SetDueDate(TTime const&)", todo, JUNE(day));
    CALL("CAgnTodo::SetPriority(unsigned int)", todo, priority);
    CALL("CAgnTodo::CrossOut(TTime const&)", todo, JUNE(1));
    if (priority < 3) CALL("CAgnTodo::UnCrossOut()", todo);
    if (priority == 1) CALL("CAgnTodo::MakeUndated()", todo);
    CALL("CAgnTodo::SetAlarmFromDueDate()", todo);
    unsigned id = CALL("CAgnModel::AddEntryL(CAgnEntry*, TAgnEntryId)", model, todo, before);
    Delete(todo);
    return id;
}

static CAgnTodoList* NewListL(void)
{
    CAgnTodoList *list = POINTER("CAgnTodoList::NewL()"), *streamed = POINTER("CAgnTodoList::NewL()");
    TAgnTodoDefaults defaults = VALUE(TAgnTodoDefaults, "TAgnTodoDefaults::TAgnTodoDefaults()"), copy = defaults;
    defaults.daysWarning = 3;
    COPY_BY_STREAM("TAgnTodoDefaults", &defaults, &copy);
    CALL("CAgnTodoList::SetName(TDesC16 const&)", list, L("Shopping"));
    CALL("CAgnTodoList::SetTodoDefaults(TAgnTodoDefaults const&)", list, &copy);
    CALL("CAgnTodoList::SetDisplayEntriesInOtherViews(int)", list, 0);
    CALL("CAgnTodoList::SetDisplayCrossedOutEntriesInOtherViews(int)", list, 0);
    CALL("CAgnTodoList::SetDefaultDisplayTimeInOtherViews(TTimeIntervalMinutes)", list, 0x21c);
    COPY_BY_STREAM("CAgnTodoList", list, streamed);
    SAY("streamed %S, same defaults %d", &streamed->name, CALL("TAgnTodoDefaults::operator==(TAgnTodoDefaults const&) const", &defaults, &streamed->defaults));
    CALL("CAgnTodoList::~CAgnTodoList()", list, EDeleting);
    return streamed;
}

static void SortL(CAgnTodoList* list)
{
    unsigned id = list->id, milk = AddTodoL(L("Milk"), id, 20, 2, 0), tea = AddTodoL(L("Tea"), id, 25, 1, 0), jam = AddTodoL(L("Jam"), id, 15, 3, tea);
    ShowTodosL(L("as added"), id);
    CALL("CAgnEntryModel::ChangeTodoOrderL(TAgnTodoListId, TAgnEntryId, TAgnEntryId)", model, id, milk, 0);
    CALL("CAgnEntryModel::ChangeTodoOrderL(CAgnTodoList*, TAgnEntryId, TAgnEntryId)", model, list, tea, jam);
    CALL("CAgnTodoList::ChangeTodoOrderL(TAgnEntryId, TAgnEntryId)", list, milk, jam);
    CALL("CAgnModel::UpdateTodoListL(CAgnTodoList*)", model, list);
    ShowTodosL(L("moved"), id);
    CALL("CAgnTodoList::SetSortOrder(CAgnTodoList::TSortOrder)", list, EByDate);
    CALL("CAgnEntryModel::UpdateTodoListL(CAgnTodoList*)", model, list);
    ShowTodosL(L("by date"), id);
    CALL("CAgnTodoList::SetSortOrder(CAgnTodoList::TSortOrder)", list, EByPriority);
    CALL("CAgnTodoList::SetDisplayCrossedOutEntries(int)", list, 0);
    CALL("CAgnEntryModel::UpdateTodoListL(CAgnTodoList*)", model, list);
    ShowTodosL(L("open, by priority"), id);
}

static void DeleteCopiesL(CAgnTodoList* original)
{
    CAgnTodoList* copy = POINTER("CAgnTodoList::NewL()");
    CALL("CAgnTodoList::CopyBasicsFrom(CAgnTodoList const*)", copy, original);
    unsigned ids[5];
    for (int index = 0; index < 5; index++) AddTodoL(L("Doomed"), ids[index] = CALL("CAgnEntryModel::AddTodoListL(CAgnTodoList*, int)", model, copy, 0xffff), 20, 2, 0);
    SAY("%d lists, the last called %S", CALL("CAgnEntryModel::TodoListCount() const", model), &copy->name);
    CALL("CAgnModel::DeleteTodoListL(CAgnTodoList*)", model, copy);
    copy->id = ids[3];
    CALL("CAgnEntryModel::DeleteTodoListL(CAgnTodoList*)", model, copy);
    CALL("RAgendaServ::DeleteTodoList(TAgnUniqueId)", server, CALL("RAgendaServ::GetUniqueId(TAgnTodoListId)", server, ids[2]));
    CALL("CAgnModel::DeleteTodoListL(TAgnTodoListId)", model, ids[1]);
    CALL("CAgnEntryModel::DeleteTodoListL(TAgnTodoListId)", model, ids[0]);
    Delete(copy);
    int error;
    TRAP(error, CALL("CAgnEntryModel::FetchTodoListL(TAgnTodoListId) const", model, ids[0]));
    SAY("fetching a deleted list: %d", error);
}

void TodoListsL(void)
{
    CAgnTodoList* list = NewListL();
    CALL("CAgnModel::AddTodoListL(CAgnTodoList*, int)", model, list, 0);
    SortL(list);
    CAgnTodoList* fetched = POINTER("CAgnEntryModel::FetchTodoListL(TAgnUniqueId) const", model, list->uniqueId);
    TAgnFilter shown = VALUE(TAgnFilter, "TAgnDayFilter::TAgnDayFilter(CAgnEntryModel*)", model);
    SAY("%d to-dos, %d days' warning, shown at minute %d, next on a day list %d", fetched->todos->count, fetched->defaults.daysWarning,
        CALL("CAgnEntryModel::DefaultDisplayTime(CAgnEntry::TType, TAgnTodoListId) const", model, ETodo, list->id),
        Day(TIME("CAgnModel::NextDayWithInstance(TTime const&, TAgnFilter const&, TTime const&) const", model, JUNE(12), &shown, JUNE(1))));
    DeleteCopiesL(fetched);
    CALL("CAgnEntryModel::ChangeTodoListOrderL(int, int)", model, 0, 1);
    ShowNamesL();
    int position;
    void* none = POINTER("CAgnTodoListList::NewL()");
    int missing = CALL("CAgnTodoListList::Find(TAgnTodoListId, int&) const", none, list->id, &position);
    CALL("CAgnTodoListList::Find(TAgnTodoListId, int&) const", model->lists, list->id, &position);
    SAY("at %d, missing from a new list of lists %d", position, missing);
    CALL("CAgnTodoListList::~CAgnTodoListList()", none, EDeleting);
    Delete(fetched);
    Delete(list);
}
