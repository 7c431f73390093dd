// CCalAlarm, and CCalContent, which says what to open when one goes off.
import { declareExports, Des8, type Guest } from '../../abi/index.js';
import type { EntryAlarm } from '../../formats/vcalendar/entry.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { holderOf } from './holder.js';

const EDispositionUnknown = 15;

class Content extends holderOf<NonNullable<EntryAlarm['action']>>('CCalContent') {}

export class CalAlarm extends holderOf<Omit<EntryAlarm, 'action'> & { readonly action: Content | null }>('CCalAlarm') {
  get alarm(): EntryAlarm {
    return { ...this.value, action: this.value.action?.value };
  }
}

export function createAlarmL(guest: Guest, { action, ...rest }: EntryAlarm): CalAlarm {
  const alarm = guest.cleanup.push(guest.createL(CalAlarm).hold({ ...rest, action: null }));
  if (action) alarm.change({ action: guest.createL(Content).hold(action) });
  return guest.cleanup.popped(alarm);
}

const { method, func, declarations } = declareExports({ CCalAlarm: CalAlarm, CCalContent: Content });
export const alarmExports = declarations;

func('CCalAlarm::NewL()', (guest) => createAlarmL(guest, { minutesBefore: 0, sound: '' }));
method('CCalAlarm::~CCalAlarm()', (alarm, guest) => {
  alarm.freeTexts();
  return guest.delete(alarm.value.action);
});
method('CCalAlarm::SetTimeOffset(TTimeIntervalMinutes)', (alarm, minutesBefore) => alarm.change({ minutesBefore }));
method('CCalAlarm::TimeOffset() const', ({ value }) => value.minutesBefore);
method('CCalAlarm::SetAlarmSoundNameL(TDesC16 const&)', (alarm, { text }) => alarm.change({ sound: text }));
method('CCalAlarm::AlarmSoundNameL() const', (alarm) => alarm.lendL('sound', alarm.value.sound));
method('CCalAlarm::AlarmAction() const', ({ value }) => value.action);
method('CCalAlarm::SetAlarmAction(CCalContent*)', function* (alarm, action, guest) {
  if (action?.address !== alarm.value.action?.address) yield* guest.delete(alarm.value.action);
  alarm.change({ action });
});

func('CCalContent::NewL()', (guest) =>
  guest.createL(Content).hold({ content: '', mimeType: '', disposition: EDispositionUnknown }),
);
method('CCalContent::~CCalContent()', (content) => content.freeTexts());
method('CCalContent::SetContentL(TDesC8*, TDesC8*, CCalContent::TDisposition)', (self, content, type, disposition) => {
  if (!content || !type) throw new Leave(KErrArgument);
  self.hold({ content: content.text, mimeType: type.text, disposition });
  for (const { address } of [content, type]) self.guest.heap.free(address);
});
method('CCalContent::Content() const', (self) => self.lendL('content', self.value.content, Des8));
method('CCalContent::MimeType() const', (self) => self.lendL('type', self.value.mimeType, Des8));
method('CCalContent::Disposition() const', ({ value }) => value.disposition);
