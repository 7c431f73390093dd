// An event in the phone's log.
#pragma once
#include <e32base.h>
#include <logwrap.rsg>

typedef TInt32 TLogId;
typedef TUint32 TLogDuration;

const TInt KLogMaxDirectionLength = 64;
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
    TAny* iData;
};
__SDK_SIZE(CLogEvent, 72);

class CLogActive : public CActive
{
    virtual void Slot6(), Slot7();
    TRequestStatus* iReport;
};
