// TASShdAlarm. Its times are what the phone's clock shows, unless it was given a universal one.
import { declareExports, Des16, GuestObject, int32, int8, TTime, uint16, uint32, uint8 } from '../../abi/index.js';
import type { Task, ValueType } from '../../abi/index.js';
import { NULL_TIME } from '../../formats/symbian-time.js';
import { type Alarm, AlarmState, AlarmTrait, LONGEST_MESSAGE } from '../../services/alarms/alarm.js';
import { utcOffset } from '../../services/settings.js';
import { readDescriptorL, writeDescriptorL } from '../estor/externalize.js';
import { ReadStream, WriteStream } from '../estor/streams.js';

export const [EAlarmStatusEnabled, EAlarmStatusDisabled] = [0, 1];
const [HAS_DATA, HAS_OWNING_SESSION, IS_ORPHANED] = [1, 2, 4];
const LONGEST_SOUND_NAME = 256;
const STREAM_VERSION = 2;

export class SharedAlarm extends GuestObject.extend('TASShdAlarm', {
  flags: ['iFlags', uint8],
  traits: ['iCharacteristics', uint8],
  id: ['iAlarmId', int32],
  status: ['iStatus', int32],
  state: ['iState', int32],
  dayOrTimed: ['iDayOrTimed', int32],
  repeat: ['iRepeatDefinition', int32],
  category: ['iCategory', uint32],
  due: ['iNextDueTime', TTime],
  originallyDue: ['iOriginalExpiryTime', TTime],
  message: ['iMessage', Des16],
  sound: ['iSoundName', Des16],
  clientFlags: ['iClientFlags', uint16],
  clientNumber1: ['iClientData1', int32],
  clientNumber2: ['iClientData2', int32],
  owner: ['iTASShdAlarmSID', uint32],
}) {
  /** What the server is to keep. */
  get details(): Partial<Alarm> & Pick<Alarm, 'due'> {
    const { traits, repeat, category, clientFlags } = this;
    return {
      traits,
      repeat,
      category,
      clientFlags,
      due: this.due - this.offset,
      message: this.message.text,
      sound: this.sound.text,
      isForWholeDay: this.dayOrTimed !== 0,
      clientNumbers: [this.clientNumber1, this.clientNumber2],
    };
  }

  set details(alarm: Alarm) {
    const { id, traits, state, repeat, category, clientFlags, owner } = alarm;
    Object.assign(this, { id, traits, state, repeat, category, clientFlags, owner });
    this.flags = (alarm.data ? HAS_DATA : 0) | (traits & AlarmTrait.endsWithSession ? HAS_OWNING_SESSION : 0);
    this.status = alarm.isEnabled ? EAlarmStatusEnabled : EAlarmStatusDisabled;
    this.dayOrTimed = Number(alarm.isForWholeDay);
    this.due = alarm.due + this.offset;
    this.originallyDue = alarm.originallyDue + this.offset;
    [this.clientNumber1, this.clientNumber2] = alarm.clientNumbers;
    this.message.setText(alarm.message);
    this.sound.setText(alarm.sound.slice(0, LONGEST_SOUND_NAME));
  }

  private get offset(): bigint {
    return this.traits & AlarmTrait.isUniversal ? 0n : utcOffset(this.guest.kernel);
  }

  reset(): void {
    this.guest.memory.fill(this.address, this.guest.layoutOf(SharedAlarm).size, 0);
    Object.assign(this, { status: EAlarmStatusDisabled, state: AlarmState.preparing });
    this.due = this.originallyDue = NULL_TIME;
    this.message.constructBuffer(LONGEST_MESSAGE);
    this.sound.constructBuffer(LONGEST_SOUND_NAME);
  }
}

/** In the order of the stream, between its version and two spare bytes. A text has no type. */
const STREAMED: readonly (readonly [keyof SharedAlarm, ValueType<unknown>?])[] = [
  ['flags', uint8],
  ['traits', uint8],
  ['id', int32],
  ['status', int8],
  ['state', int8],
  ['dayOrTimed', int8],
  ['repeat', int8],
  ['category', uint32],
  ['due', TTime],
  ['originallyDue', TTime],
  ['message'],
  ['sound'],
  ['clientFlags', uint16],
  ['clientNumber1', int32],
  ['clientNumber2', int32],
  ['owner', uint32],
];

const { method, declarations } = declareExports({
  TASShdAlarm: SharedAlarm,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const sharedAlarmExports = declarations;

method('TASShdAlarm::TASShdAlarm()', (alarm) => alarm.reset());
method('TASShdAlarm::Reset()', (alarm) => alarm.reset());
method('TASShdAlarm::SetUtcNextDueTime(TTime)', (alarm, time) => {
  alarm.due = time;
  alarm.traits |= AlarmTrait.isUniversal;
});
method('TASShdAlarm::SetDeQueueIfDueTimeInPast()', (alarm) => void (alarm.traits |= AlarmTrait.isDroppedIfSkipped));
method('TASShdAlarm::HasAssociatedData() const', ({ flags }) => (flags & HAS_DATA) !== 0);
method('TASShdAlarm::HasOwningSession() const', ({ flags }) => (flags & HAS_OWNING_SESSION) !== 0);
method('TASShdAlarm::HasBecomeOrphaned() const', ({ flags }) => (flags & IS_ORPHANED) !== 0);

method('TASShdAlarm::ExternalizeL(RWriteStream&) const', function* (alarm, stream): Task {
  yield* stream.writeValueL(uint16, STREAM_VERSION);
  for (const [field, type] of STREAMED)
    yield* type ? stream.writeValueL(type, alarm[field]) : writeDescriptorL(stream, (alarm[field] as Des16).text);
  yield* stream.writeValueL(uint16, 0);
});
method('TASShdAlarm::InternalizeL(RReadStream&)', function* (alarm, stream): Task {
  yield* stream.readValueL(uint16);
  for (const [field, type] of STREAMED) {
    const text = alarm[field] as Des16;
    if (type) Object.assign(alarm, { [field]: yield* stream.readValueL(type) });
    else text.setText(yield* readDescriptorL(stream, text.maxLength));
  }
  yield* stream.readValueL(uint16);
  // The session that it belonged to has not come with it.
  alarm.flags = (alarm.flags & ~HAS_OWNING_SESSION) | (alarm.traits & AlarmTrait.endsWithSession ? IS_ORPHANED : 0);
  alarm.traits &= ~AlarmTrait.endsWithSession;
});
