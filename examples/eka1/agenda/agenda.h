// The agenda model has hundreds of members, and most are called once here, so each call names its import itself.
#pragma once
#include "eka1.h"

#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wdeprecated-non-prototype"

#define IMPORT_NUMBERED(signature, number) ({ extern void import##number() SYSTEM(signature); import##number; })
#define IMPORT_AS(signature, number) IMPORT_NUMBERED(signature, number)
#define IMPORT(signature) IMPORT_AS(signature, __COUNTER__)
#define RETURNING(type, signature) ((type (*)())(void*)IMPORT(signature))

/** For a result that is a number, or none. */
#define CALL(signature, ...) RETURNING(int, signature)(__VA_ARGS__)
#define POINTER(signature, ...) RETURNING(void*, signature)(__VA_ARGS__)
/** For a TPtrC, which comes back in two registers. Gives its address. */
#define TEXT(signature, ...) ((const TDesC*)(long long[]){ RETURNING(long long, signature)(__VA_ARGS__) })
/** For a class that comes back through memory. */
#define VALUE(type, signature, ...) ({ type result; CALL(signature, &result, ##__VA_ARGS__); result; })
#define TIME(signature, ...) VALUE(TTime, signature, ##__VA_ARGS__)
#define SAY(format, ...) Print(L(format), ##__VA_ARGS__)

#define LAYERS "CParaFormatLayer const*, CCharFormatLayer const*"
#define MAKING LAYERS ", CAgnEntry::TCreateHow"
#define TIMES "TTimeIntervalMinutes, TTimeIntervalMinutes, TTimeIntervalMinutes"
#define AT(year, month, day, hour, minute) ((TTime[]){ TimeAt(year, month, day, hour, minute) })
#define JUNE(day) AT(2007, 6, day, 0, 0)
#define NULL_TIME (&(TTime){ 0, (int)0x80000000 })

enum { EAppt, ETodo, EEvent, EAnniv };
enum { ECurrentInstance, EAllInstances, ECurrentAndFutureInstances, ECurrentAndPastInstances };
enum { EMonday, ETuesday, EWednesday, EThursday, EFriday, ESaturday, ESunday };
enum { EMay = 4, EJune, EJuly };

// The members that the SDK's inline functions read.
typedef struct { void* vptr; int count, rest[4]; } CArray;
typedef struct { unsigned id; unsigned short date, filler; } TAgnInstanceId;
typedef struct { unsigned short date, time; } TAgnDateTime;
typedef struct { unsigned short start, end, interval; char isNextOnly, isForever; void* vptr; int days[2]; } TAgnRpt;
typedef struct { void* vptr; int type; TAgnRpt room, *rule; CArray* exceptions; } CAgnRptDef;
typedef struct { int status, isDeleted, count; TAgnDateTime changed; } TAgnReplicationData;
typedef struct {
    void* vptr;
    CAgnRptDef* repeat;
    int alarmPreTime;
    unsigned short attributes, symbol;
    TAgnInstanceId instance;
    int hidden[6];
    unsigned uniqueId;
    TAgnReplicationData replication;
    int reserved[2];
    union {
        struct { unsigned list; unsigned short duration, due, crossedOut, time; unsigned char priority, alarmFrom; int displayAs; } todo;
        struct { int event[2], baseYear, displayAs, hasBaseYear; } anniv;
    };
} CAgnEntry;
typedef struct { int before[18], state; void* lists; int hidden[6]; void* alarm; int times[3]; void *paraLayer, *charLayer; } CAgnModel;
typedef struct { void* vptr; CArray* items; union { TTime day; struct { unsigned list; int sortOrder; }; }; } CAgnList;
typedef struct { unsigned includes; void* vptr; int rest[2]; } TAgnFilter;
typedef struct { int words[32]; } RStream;

extern void* server;
extern CAgnModel* model;

TTime TimeAt(int year, int month, int day, int hour, int minute);
/** As the numbers 20070615 and 930. The null time is 0. */
int Day(TTime);
int Clock(TTime);
int DateOf(const TTime*);
int DayOfDate(int date);

void Construct(CArray*, int recordLength);
void* At(const CArray*, int index);
void Append(CArray*, const void* record);
void Empty(CArray*);

/** A stream on a buffer that the next one reuses, and a stream on what was last written. */
void* Writing(void);
void* Reading(void);
const TDesC* Written(void);
#define COPY_BY_STREAM(class, from, to) \
    (CALL(class "::ExternalizeL(RWriteStream&) const", from, Writing()), CALL(class "::InternalizeL(RReadStream&)", to, Reading()))

/** It lasts until the next call. */
const TDesC* TextOf(CAgnEntry*);
void SetTextL(CAgnEntry*, const TDesC*);
int TypeOf(CAgnEntry*);
CAgnEntry* NewEntryL(int type, const TDesC* text);
CAgnEntry* FetchL(unsigned id);
/** Deletes the entry too. */
unsigned AddL(CAgnEntry*);
TAgnFilter* Everything(void);
void ShowInstancesL(const TDesC* heading, const CArray* instanceIds);

/** It says what it hears, and stops the scheduler when the work is done. */
extern void* progressObserver;
void RunScheduler(void);
void StopScheduler(void);

void AddEntriesL(void), ReadEntriesL(void), CopyEntriesL(void), ValuesL(void), RulesL(void), RepeatsL(void);
void DaysL(void), FiltersL(void), SymbolsL(void), IndexL(void), SplitL(void), TidyL(void), TodoListsL(void);
void QueueAlarmsL(void), ForgetAlarmsL(void), UnqueuedAlarmL(void), AlarmServerL(void);
void FilesL(void), NotifyL(void), SynchroniseL(void), VCalendarL(void), ArchiveL(void), MiscastL(void), PanicL(void);
