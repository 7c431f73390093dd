// What every part of the program uses: times, arrays, streams and entries' texts.
#include "agenda.h"

typedef struct { int year, month, day, hour, minute, second, microsecond; } TDateTime;

TTime TimeAt(int year, int month, int day, int hour, int minute)
{
    return TIME("TTime::TTime(TDateTime const&)", &(TDateTime){ year, month - 1, day - 1, hour, minute });
}

int Day(TTime time)
{
    if (time.high == NULL_TIME->high) return 0;
    TDateTime parts = VALUE(TDateTime, "TTime::DateTime() const", &time);
    return parts.year * 10000 + (parts.month + 1) * 100 + parts.day + 1;
}

int Clock(TTime time)
{
    TDateTime parts = VALUE(TDateTime, "TTime::DateTime() const", &time);
    return parts.hour * 100 + parts.minute;
}

int DateOf(const TTime* time) { return CALL("AgnDateTime::TTimeToAgnDate(TTime const&)", time); }
int DayOfDate(int date) { return Day(TIME("AgnDateTime::AgnDateToTTime(unsigned short)", date)); }

void Construct(CArray* array, int recordLength)
{
    *array = (CArray){ 0 };
    CALL("CArrayFixBase::CArrayFixBase(CBufBase* (*)(int), int, int)", array, IMPORT("CBufFlat::NewL(int)"), recordLength, 4);
}

void* At(const CArray* array, int index) { return POINTER("CArrayFixBase::At(int) const", array, index); }
void Append(CArray* array, const void* record) { CALL("CArrayFixBase::InsertL(int, void const*)", array, array->count, record); }
void Empty(CArray* array) { VIRTUAL(void (*)(void*, int), array, 0)(array, 0); }

static BUF8(bytes, 2048);
static RStream writer, reader;

void* Writing(void)
{
    bytes.head.length = 0;
    return POINTER("RDesWriteStream::RDesWriteStream(TDes8&)", &writer, &bytes);
}

const TDesC* Written(void)
{
    CALL("RWriteStream::Close()", &writer);
    return &bytes.head;
}

void* Reading(void) { return POINTER("RDesReadStream::RDesReadStream(TDesC8 const&)", &reader, Written()); }

const TDesC* TextOf(CAgnEntry* entry)
{
    static BUF(text, 64);
    CALL("CPlainText::Extract(TDes16&, int) const", POINTER("CAgnEntry::RichTextL()", entry), &text, 0);
    return &text.head;
}

void SetTextL(CAgnEntry* entry, const TDesC* text)
{
    void* richText = POINTER("CAgnEntry::RichTextL()", entry);
    CALL("CRichText::Reset()", richText);
    CALL("CRichText::InsertL(int, TDesC16 const&)", richText, 0, text);
}

int TypeOf(CAgnEntry* entry) { return VIRTUAL(int (*)(void*), entry, 3)(entry); }

CAgnEntry* NewEntryL(int type, const TDesC* text)
{
    CAgnEntry* entry = POINTER("AgnModel::CreateEntryL(CAgnEntry::TType, " MAKING ")", type, model->paraLayer, model->charLayer, 0);
    SetTextL(entry, text);
    return entry;
}

CAgnEntry* FetchL(unsigned id) { return POINTER("CAgnEntryModel::FetchEntryL(TAgnEntryId) const", model, id); }

unsigned AddL(CAgnEntry* entry)
{
    unsigned id = CALL("CAgnModel::AddEntryL(CAgnEntry*, TAgnEntryId)", model, entry, 0);
    Delete(entry);
    return id;
}

TAgnFilter* Everything(void)
{
    static TAgnFilter filter;
    return POINTER("TAgnFilter::TAgnFilter()", &filter);
}

void RunScheduler(void) { CALL("CActiveScheduler::Start()"); }
void StopScheduler(void) { CALL("CActiveScheduler::Stop()"); }

static void Progress(void* observer, int percentage) { SAY("progress %d", percentage); }

static void Completed(void* observer, int error)
{
    SAY("completed %d", error);
    if (error == KErrNone) StopScheduler();
}

void* progressObserver = &(void*){ (void*[]){ 0, 0, Progress, Completed } };
