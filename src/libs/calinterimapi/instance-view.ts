// CCalInstanceView and CCalInstance: the calendar as the days show it.
import { declareExports, Des16, type Guest, GuestObject, int32 } from '../../abi/index.js';
import { MICROSECONDS_PER_DAY, type SymbianTime } from '../../formats/symbian-time.js';
import { toUniversal } from '../../formats/time-zone.js';
import { RANGES } from '../../formats/vcalendar/entry.js';
import { EARLIEST_TIME, LATEST_TIME } from '../../formats/vcalendar/repeat-rule.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { movedTo } from '../../services/calendar/instances.js';
import { findInstances, Include, type Instance, type Search } from '../../services/calendar/searching.js';
import { appendOwnedL } from '../euser/collections/owned-arrays.js';
import { createEntryL, type Entry } from './entry.js';
import { holderOf } from './holder.js';
import { namedL } from './people.js';
import { Dependant, openViewL, ProgressObserver, Session } from './session.js';
import { type CalTime, calTime, homeOf, localTime, spanOf, TIME_TYPES } from './time.js';

const LONGEST_SEARCH = 32;
const ENullInstanceParameter = 6;
/** What making the objects of one instance costs. */
const INSTANCE_CYCLES = 2000;

class InstanceView extends Dependant.extend('CCalInstanceView') {}
class CalInstance extends holderOf<{ readonly instance: Instance; readonly entry: Entry }>('CCalInstance') {}
class SearchText extends GuestObject.extend('CCalInstanceView::TCalSearchParams', {
  text: ['iSearchText', Des16],
  behaviour: ['iSearchBehaviour', int32],
}) {}

const { method, func, declarations } = declareExports({
  ...TIME_TYPES,
  CCalInstanceView: InstanceView,
  CCalInstance: CalInstance,
  CCalSession: Session,
  MCalProgressCallBack: ProgressObserver,
  'CCalInstanceView::TCalSearchParams': SearchText,
});
export const instanceExports = declarations;

func('CCalInstanceView::NewL(CCalSession&, MCalProgressCallBack&)', (session, observer, guest) =>
  openViewL(guest.createL(InstanceView), session, observer),
);
func('CCalInstanceView::NewL(CCalSession&)', (session, guest) => openViewL(guest.createL(InstanceView), session));
method('CCalInstanceView::~CCalInstanceView()', (view) => view.detach());

function findL({ session, guest }: InstanceView, list: GuestObject, search: Search): void {
  if ((search.text?.length ?? 0) > LONGEST_SEARCH) throw new Leave(KErrArgument);
  for (const instance of findInstances(session.readL(), search)) {
    const entry = guest.cleanup.push(createEntryL(guest, instance.entry));
    const object = guest.createL(CalInstance).hold({ instance, entry });
    guest.cleanup.pop();
    appendOwnedL(list, object);
    guest.charge(INSTANCE_CYCLES);
  }
}

method(
  'CCalInstanceView::FindInstanceL(RPointerArray<CCalInstance>&, unsigned int, CalCommon::TCalTimeRange const&) const',
  (view, list, filter, range, guest) => findL(view, list, { ...spanOf(range, guest), filter }),
);
method(
  'CCalInstanceView::FindInstanceL(RPointerArray<CCalInstance>&, unsigned int, CalCommon::TCalTimeRange const&, CCalInstanceView::TCalSearchParams const&) const',
  (view, list, filter, range, { text, behaviour }, guest) =>
    findL(view, list, { ...spanOf(range, guest), filter, text: text.text, behaviour }),
);

function midnightOf(time: CalTime, daysLater: bigint, guest: Guest): SymbianTime {
  return toUniversal(homeOf(guest), (localTime(time, guest) / MICROSECONDS_PER_DAY + daysLater) * MICROSECONDS_PER_DAY);
}

const timeOf = (instance: Instance | undefined): CalTime => calTime(instance?.time, instance?.entry.isFloating);

method(
  'CCalInstanceView::NextInstanceL(unsigned int, TCalTime const&) const -> TCalTime',
  (view, kinds, day, guest) => {
    const filter = kinds | Include.onlyFirstOfEach | Include.onlyStartingWithin;
    return timeOf(
      findInstances(view.session.readL(), { from: midnightOf(day, 1n, guest), to: LATEST_TIME, filter })[0],
    );
  },
);
method(
  'CCalInstanceView::PreviousInstanceL(unsigned int, TCalTime const&) const -> TCalTime',
  (view, filter, day, guest) => {
    const search = { from: EARLIEST_TIME, to: midnightOf(day, 0n, guest) - 1n, filter };
    return timeOf(findInstances(view.session.readL(), search).at(-1));
  },
);
method('CCalInstanceView::DeleteL(CCalInstance*, CalCommon::TRecurrenceRange)', ({ session }, object, range, guest) => {
  if (!object) throw new Panic('CalInterimAPI', ENullInstanceParameter, 'the instance to delete is NULL');
  const { entry, time } = object.value.instance;
  session.editL((calendar) => calendar.deleteInstances(entry.id, time, namedL(RANGES, range)));
  return guest.delete(object);
});

method(
  'CCalInstanceView::TCalSearchParams::TCalSearchParams(TDesC16 const&, CalCommon::TCalSearchBehaviour)',
  (search, { pointer, length }, behaviour) => {
    search.text.pointAt(pointer, length);
    search.behaviour = behaviour;
  },
);
method('CCalInstanceView::TCalSearchParams::Text() const', ({ text }) => text);
method('CCalInstanceView::TCalSearchParams::Behaviour() const', ({ behaviour }) => behaviour);

method('CCalInstance::~CCalInstance()', ({ value }, guest) => guest.delete(value.entry));
method('CCalInstance::Entry() const', ({ value }) => value.entry);
method('CCalInstance::Time() const -> TCalTime', ({ value }) => timeOf(value.instance));
for (const [member, field] of [
  ['Start', 'start'],
  ['End', 'end'],
] as const) {
  method(`CCalInstance::${member}TimeL() const -> TCalTime`, ({ value: { instance } }: CalInstance) =>
    calTime(movedTo(instance.entry, instance.time)[field] ?? instance.time, instance.entry.isFloating),
  );
}
