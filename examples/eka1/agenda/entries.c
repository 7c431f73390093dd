// Entries of each kind: adding them, reading them back, and copying them.
#include "agenda.h"

enum { EOrganizer = 1, EAccepted = 0, ERequire = 1, EBusiness = 1, EPrivate = 1, EDontCompareId = 1 };

#define NEW(class) POINTER(class "::NewL(" MAKING ")", model->paraLayer, model->charLayer, 0)

static void AddPeopleL(CAgnEntry* entry)
{
    void* organizer = POINTER("CAgnAttendee::NewL(TDesC16 const&)", L("ada@example.org"));
    void* guest = POINTER("CAgnAttendee::NewL(TDesC16 const&)", L("alan@example.org"));
    void* twin = POINTER("CAgnAttendee::NewL(TDesC16 const&)", L(""));
    CALL("CAgnAttendee::SetRole(CAgnAttendee::TAgnRole)", organizer, EOrganizer);
    CALL("CAgnAttendee::SetStatus(CAgnAttendee::TAgnStatus)", guest, EAccepted);
    CALL("CAgnAttendee::SetExpect(CAgnAttendee::TAgnExpect)", guest, ERequire);
    CALL("CAgnAttendee::SetResponseRequested(int)", guest, 1);
    CALL("CAgnAttendee::Copy(CAgnAttendee*)", twin, guest);
    void* people[] = { organizer, guest, twin };
    for (int index = 0; index < 3; index++) CALL("CAgnEntry::AddAttendeeL(CAgnAttendee*)", entry, people[index]);
    CALL("CAgnEntry::DeleteAttendee(int)", entry, 1);

    void* categories[] = {
        POINTER("CAgnCategory::NewL(TDesC16 const&)", L("Engines")),
        POINTER("CAgnCategory::NewL(CAgnCategory::TAgnCategoryType)", EBusiness),
        POINTER("CAgnCategory::NewL(CAgnCategory::TAgnCategoryType)", EBusiness),
    };
    CALL("CAgnCategory::Copy(CAgnCategory*)", categories[2], categories[0]);
    for (int index = 0; index < 3; index++) CALL("CAgnEntry::AddCategoryL(CAgnCategory*)", entry, categories[index]);
    CALL("CAgnEntry::DeleteCategory(int)", entry, 0);
}

static CAgnEntry* NewMeetingL(void)
{
    CAgnEntry* meeting = NEW("CAgnAppt");
    SetTextL(meeting, L("Review"));
    CALL("CAgnAppt::SetStartAndEndDateTime(TTime const&, TTime const&)", meeting, AT(2007, 6, 15, 9, 30), AT(2007, 6, 15, 11, 0));
    CALL("CAgnEntry::SetLocationL(TDesC16 const&)", meeting, L("Room 2"));
    CALL("CAgnEntry::SetGlobalIdL(TDesC16 const&)", meeting, L("review-1"));
    CALL("CAgnEntry::SetCreationDateL(unsigned short)", meeting, DateOf(JUNE(1)));
    CALL("CAgnEntry::SetBackgroundColorL(TRgb const&)", meeting, &(int){ 0x336699 });
    CALL("CAgnBasicEntry::SetAlarm(TTimeIntervalDays, TTimeIntervalMinutes)", meeting, 1, 21 * 60 + 30);
    CALL("CAgnEntry::SetAlarmSoundNameL(TDesC16 const&)", meeting, L("chime"));
    CALL("CAgnBasicEntry::SetIsTentative(int)", meeting, 1);
    meeting->replication.status = EPrivate;
    AddPeopleL(meeting);
    return meeting;
}

void AddEntriesL(void)
{
    AddL(NewMeetingL());

    CAgnEntry* note = NewEntryL(EAppt, L("Call back"));
    CALL("CAgnAppt::SetStartAndEndDateTime(TTime const&, TTime const&)", note, JUNE(16), NULL_TIME);
    CALL("CAgnAppt::SetDisplayTime(TTimeIntervalMinutes)", note, 14 * 60);
    AddL(note);

    CAgnEntry* event = NEW("CAgnEvent");
    SetTextL(event, L("Fair"));
    CALL("CAgnEvent::SetStartAndEndDate(TTime const&, TTime const&)", event, JUNE(20), JUNE(22));
    CALL("CAgnEvent::SetDisplayTime(TTimeIntervalMinutes)", event, 600);
    CALL("CAgnBasicEntry::SetIsSketch(int)", event, 1);
    AddL(event);

    CAgnEntry* birthday = NEW("CAgnAnniv");
    SetTextL(birthday, L("Birthday"));
    CALL("CAgnEvent::SetStartAndEndDate(TTime const&, TTime const&)", birthday, JUNE(23), NULL_TIME);
    CALL("CAgnAnniv::SetBaseYear(TTimeIntervalYears)", birthday, 1912);
    CALL("CAgnAnniv::SetDisplayAs(CAgnAnniv::TDisplayAs)", birthday, 2);
    AddL(birthday);

    CAgnEntry* todo = NEW("CAgnTodo");
    SetTextL(todo, L("Tax"));
    CALL("CAgnTodo::SetDueDate(TTime const&)", todo, JUNE(30));
    CALL("CAgnTodo::SetDuration(TTimeIntervalDays)", todo, 2);
    CALL("CAgnTodo::SetPriority(unsigned int)", todo, 2);
    CALL("CAgnTodo::SetDisplayDueDateAs(CAgnTodo::TDisplayDueDateAs)", todo, 1);
    CALL("CAgnTodo::SetDisplayTime(TTimeIntervalMinutes)", todo, 60);
    CALL("CAgnBasicEntry::SetAlarm(TTimeIntervalDays, TTimeIntervalMinutes)", todo, 0, 0);
    CALL("CAgnTodo::SetAlarmFromStartDate()", todo);
    CALL("CAgnTodo::CrossOut(TTime const&)", todo, JUNE(14));
    AddL(todo);
    ReadEntriesL();
}

static void ShowDetails(CAgnEntry* entry)
{
    if (CALL("CAgnBasicEntry::HasAlarm() const", entry)) {
        TTime alarm = TIME("CAgnBasicEntry::AlarmInstanceDateTime() const", entry);
        SAY("- alarm %d %d, %d days before at minute %d, sound '%S'", Day(alarm), Clock(alarm), CALL("CAgnBasicEntry::AlarmDaysWarning() const", entry),
            CALL("CAgnBasicEntry::AlarmTime() const", entry), TEXT("CAgnEntry::AlarmSoundName() const", entry));
    }
    if (entry->repeat) SAY("- repeat of type %d from %d", entry->repeat->type, DayOfDate(entry->repeat->rule->start));
    if (CALL("CAgnEntry::HasGlobalId()", entry))
        SAY("- id %S, made %d, colour %x", POINTER("CAgnEntry::GlobalId()", entry), DayOfDate(CALL("CAgnEntry::CreationDate()", entry)),
            CALL("CAgnEntry::GetBackgroundColor() const", entry));
    for (int index = 0; CALL("CAgnEntry::HasAttendees()", entry) && index < CALL("CAgnEntry::AttendeeCount()", entry); index++) {
        int* person = POINTER("CAgnEntry::FetchAttendee(int)", entry, index);
        SAY("- %S: role %d, status %d, expect %d, reply %d", TEXT("CAgnAttendee::Address() const", person), person[1], person[2], person[3], person[4]);
    }
    for (int index = 0; CALL("CAgnEntry::HasCategory()", entry) && index < CALL("CAgnEntry::CategoryCount()", entry); index++) {
        int* category = POINTER("CAgnEntry::FetchCategory(int)", entry, index);
        SAY("- category %d '%S'", category[2], TEXT("CAgnCategory::ExtendedCategoryName() const", category));
    }
}

#define SHOW_INSTANCE(class, entry) \
    SAY("%S: %d to %d, shown at minute %d, attributes %x", TextOf(entry), Day(TIME(class "::InstanceStartDate() const", entry)), \
        Day(TIME(class "::InstanceEndDate() const", entry)), CALL(class "::DisplayTime() const", entry), entry->attributes)

static void Show(CAgnEntry* entry)
{
    int type = TypeOf(entry);
    if (type == EAppt) {
        CAgnEntry* meeting = POINTER("CAgnEntry::CastToAppt() const", entry);
        SHOW_INSTANCE("CAgnAppt", meeting);
        SAY("- from %d to %d in '%S'", Clock(TIME("CAgnAppt::StartDateTime() const", meeting)), Clock(TIME("CAgnAppt::EndDateTime() const", meeting)),
            TEXT("CAgnEntry::Location()", meeting));
    } else if (type == ETodo) {
        CAgnEntry* todo = POINTER("CAgnEntry::CastToTodo() const", entry);
        SHOW_INSTANCE("CAgnTodo", todo);
        SAY("- dated %d, due %d, done %d, priority %d, list %d, display %d", CALL("CAgnTodo::IsDated() const", todo), Day(TIME("CAgnTodo::DueDate() const", todo)),
            Day(TIME("CAgnTodo::CrossedOutDate() const", todo)), todo->todo.priority, todo->todo.list, todo->todo.displayAs);
    } else {
        CAgnEntry* event = POINTER("CAgnEntry::CastToEvent() const", entry);
        SHOW_INSTANCE("CAgnEvent", event);
        if (type == EAnniv) SAY("- since %d, display %d", ((CAgnEntry*)POINTER("CAgnEntry::CastToAnniv() const", entry))->anniv.baseYear, entry->anniv.displayAs);
    }
    ShowDetails(entry);
}

void ReadEntriesL(void)
{
    for (int more = CALL("RAgendaServ::CreateEntryIterator()", server); more; more = CALL("RAgendaServ::EntryIteratorNext()", server)) {
        CAgnEntry* entry = FetchL(CALL("RAgendaServ::EntryIteratorPosition()", server));
        Show(entry);
        Delete(entry);
    }
}

static int IsSame(CAgnEntry* one, CAgnEntry* other)
{
    int isSame = CALL("CAgnEntry::CompareL(CAgnEntry*, CAgnEntry::TIncludeIdWhenComparing)", one, other, EDontCompareId);
    Delete(other);
    return isSame;
}

#define SHOW_COPY(class, type) { \
    CAgnEntry *source = NewEntryL(type, L(class)), *copy = NEW(class); \
    CALL(class "::CopyFromL(CAgnEntry*, MPictureFactory const*)", copy, source, 0); \
    SAY("copied %S of type %d", TextOf(copy), CALL(class "::Type() const", copy)); \
    Delete(source); \
    Delete(copy); }

static void CutAndPasteL(CAgnEntry* meeting)
{
    unsigned id = CALL("CAgnEntryModel::AddEntryL(CAgnEntry*, TAgnEntryId)", model, meeting, 0), uniqueId = meeting->uniqueId;
    SAY("fetched by global id %d, by unique id %d", IsSame(meeting, POINTER("CAgnEntryModel::FetchEntryL(TBuf<32>) const", model,
        *(struct { int words[18]; }*)POINTER("CAgnEntry::GlobalId()", meeting))), IsSame(meeting, POINTER("CAgnEntryModel::FetchEntryL(TAgnUniqueId) const", model, uniqueId)));
    CALL("CAgnEntryModel::CutEntryL(CAgnEntry*)", model, meeting);
    CALL("CAgnEntryModel::PasteEntryL(CAgnEntry*, TAgnEntryId)", model, meeting, 0);
    CALL("CAgnEntryModel::CutEntryL(TAgnEntryId)", model, meeting->instance.id);
    CALL("CAgnEntryModel::PasteEntryL(CAgnEntry*, TAgnEntryId)", model, meeting, 0);
    SAY("pasted: same id %d, same unique id %d", meeting->instance.id == id, meeting->uniqueId == uniqueId);
    CALL("CAgnEntryModel::PasteEntryL(CAgnEntry*, TAgnEntryId)", model, meeting, 0);
    SAY("pasted again: same unique id %d", meeting->uniqueId == uniqueId);
    CALL("CAgnEntryModel::DeleteEntryL(CAgnEntry*)", model, meeting);
    int error;
    TRAP(error, FetchL(meeting->instance.id));
    SAY("fetching it once deleted: %d", error);
}

void CopyEntriesL(void)
{
    SHOW_COPY("CAgnAppt", EAppt) SHOW_COPY("CAgnTodo", ETodo) SHOW_COPY("CAgnEvent", EEvent) SHOW_COPY("CAgnAnniv", EAnniv)

    CAgnEntry* meeting = NewMeetingL();
    CAgnEntry* copy = POINTER("AgnModel::CreateEntryLC(CAgnEntry::TType, " MAKING ")", EAppt, model->paraLayer, model->charLayer, 0);
    CALL("CleanupStack::Pop()");
    CALL("CAgnEntry::LoadAllComponentsL(MPictureFactory const*)", meeting, 0);
    COPY_BY_STREAM("CAgnEntry", meeting, copy);
    int streamed = IsSame(meeting, copy);
    copy = POINTER("AgnEntryStorer::RestoreEntryL(RReadStream&, " LAYERS ")", Reading(), model->paraLayer, model->charLayer);
    CALL("CAgnEntry::ClearAlarm()", copy);
    int withoutAlarm = IsSame(meeting, copy);
    void* store = POINTER("CBufStore::NewL(int)", 256);
    int stream = CALL("AgnEntryStorer::StoreEntryL(CStreamStore&, CAgnEntry*)", store, meeting);
    copy = POINTER("AgnEntryStorer::RestoreEntryL(CStreamStore const&, TStreamId, " LAYERS ")", store, stream, model->paraLayer, model->charLayer);
    SAY("same from a stream %d, from a store %d, without its alarm %d", streamed, IsSame(meeting, copy), withoutAlarm);
    Delete(store);
    CutAndPasteL(meeting);
    Delete(meeting);
}

void MiscastL(void) { CALL("CAgnEntry::CastToTodo()", NewEntryL(EAppt, L("Review"))); }
