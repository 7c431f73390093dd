// An event in the phone's log.
#pragma once
#include <e32base.h>
#include <logwrap.rsg>

typedef TInt32 TLogId;
typedef TUint32 TLogDuration;
typedef TInt8 TLogRecentList;

const TInt KLogMaxDirectionLength = 64;
const TLogRecentList KLogRecentIncomingCalls = 1, KLogRecentOutgoingCalls = 2, KLogRecentMissedCalls = 3;
const TUid KLogCallEventTypeUid = { 0x1000550d };
const TUid KLogShortMessageEventTypeUid = { 0x10005568 };

class CLogEvent : public CBase
{
public:
    IMPORT_C static CLogEvent* NewL();
    TLogId Id() const { return iId; }
    TUid EventType() const { return iEventType; }
    const TTime& Time() const { return iTime; }
    TLogDuration Duration() const { return iDuration; }
    const TDesC& RemoteParty() const { return *iRemoteParty; }
    const TDesC& Direction() const { return *iDirection; }
    const TDesC& Number() const { return *iNumber; }
    const TDesC& Description() const { return *iDescription; }
    const TDesC& Subject() const { return *iSubject; }
    TInt32 Contact() const { return iContact; }
    TUint32 Link() const { return iLink; }
    const TDesC8& Data() const { return *iData; }
    IMPORT_C void SetDataL(const TDesC8& aData);
    void SetId(TLogId aId) { iId = aId; }
    void SetLink(TUint32 aLink) { iLink = aLink; }
    void SetSubject(const TDesC& aText) { Assign(*iSubject, aText); }
    void SetEventType(TUid aType) { iEventType = aType; }
    void SetDuration(TLogDuration aSeconds) { iDuration = aSeconds; }
    void SetContact(TInt32 aId) { iContact = aId; }
    void SetRemoteParty(const TDesC& aText) { Assign(*iRemoteParty, aText); }
    void SetDirection(const TDesC& aText) { Assign(*iDirection, aText); }
    void SetNumber(const TDesC& aText) { Assign(*iNumber, aText); }

private:
    CLogEvent();

    static void Assign(HBufC& aBuffer, const TDesC& aText)
    {
        TPtr text = aBuffer.Des();
        text = aText.Left(Min(aText.Length(), text.MaxLength()));
    }

    TLogId iId;
    TUid iEventType;
    TTime iTime;
    TInt8 iDurationType;
    TLogDuration iDuration;
    TInt32 iContact;
    TUint32 iLink;
    TUint8 iFlags;
    HBufC *iDescription, *iRemoteParty, *iDirection, *iStatus, *iSubject, *iNumber;
    TDesC8* iData;
};
__SDK_SIZE(CLogEvent, 72);

class CLogActive : public CActive
{
    virtual void Slot6(), Slot7();
    TRequestStatus* iReport;
};
