// CCalSession: calendar files, and what the objects that are made from a session have in common.
import { CBase, declareExports, type Guest, GuestObject, HostState, type Task, trap } from '../../abi/index.js';
import { KErrInUse, KErrNotReady, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { permits } from '../../kernel/security.js';
import type { Calendar } from '../../services/calendar/calendar.js';
import { type CalendarStore, calendarStoreOf, DEFAULT_CALENDAR } from '../../services/calendar/calendar-store.js';
import { showAlarmAlerts } from '../../ui/alarm-alert.js';
import { newTextArrayL } from '../bafl/descriptor-arrays.js';
import { whileAlive } from '../cntmodel/event-queue.js';
import { DelayedCall } from '../euser/active/delayed-call.js';
import { holderOf } from './holder.js';

export const ALL_DONE = 100;
const EFileIsCurrentVersion = 0;

export class SessionState {
  calendar?: Calendar;
  /** How many views and the like have been made from it. */
  dependants = 0;
  /** While this is set, other sessions are not told what this one changes. */
  heldBack?: Set<() => void>;
  close?: () => void;
  stopNotifying?: () => Task;

  constructor(private readonly guest: Guest) {}

  storeL(use: 'read' | 'change'): CalendarStore {
    const { process, kernel } = this.guest;
    if (!permits(process, use === 'read' ? 'ReadUserData' : 'WriteUserData', `${use} the calendar`))
      throw new Leave(KErrPermissionDenied);
    return calendarStoreOf(kernel);
  }

  readL(): Calendar {
    this.storeL('read');
    return this.openedL();
  }

  editL<Result>(edit: (calendar: Calendar) => Result): Result {
    this.storeL('change');
    const calendar = this.openedL();
    return calendar.editAs(this, () => edit(calendar));
  }

  openedL(): Calendar {
    if (!this.calendar) throw new Leave(KErrNotReady);
    return this.calendar;
  }
}

export class Session extends holderOf<SessionState>('CCalSession') {}
export class ProgressObserver extends GuestObject.extend('MCalProgressCallBack') {}

const dependants = new HostState<{ readonly session: SessionState; call?: DelayedCall }>('calendar view');

/** A view, or anything else that works on a session's file. */
export class Dependant extends CBase {
  get session(): SessionState {
    return dependants.of(this).session;
  }

  attach({ value: session }: Session): this {
    dependants.set(this, { session });
    session.dependants++;
    return this;
  }

  /** From the client's scheduler. */
  laterL(work: () => Task): void {
    (dependants.of(this).call ??= new DelayedCall(this.guest)).after(0, work);
  }

  /** Does the work in one go, later, and tells the observer. */
  reportingL(observer: ProgressObserver, work: () => void = () => {}): void {
    const { guest } = this;
    this.laterL(function* () {
      const error = yield* trap(guest, work);
      if (yield* observer.callVirtual('NotifyProgress')) yield* observer.callVirtual('Progress', ALL_DONE);
      yield* observer.callVirtual('Completed', error);
    });
  }

  detach(): Task | undefined {
    const { session, call } = dependants.of(this);
    session.dependants--;
    return call?.destroy();
  }
}

/** A view is ready at once, but one with an observer says so from the scheduler. */
export function openViewL<View extends Dependant>(view: View, session: Session, observer?: ProgressObserver): View {
  const { cleanup } = view.guest;
  cleanup.push(view.attach(session)).session.openedL();
  if (observer) view.reportingL(observer);
  return cleanup.popped(view);
}

const { method, func, declarations } = declareExports({ CCalSession: Session });
export const sessionExports = declarations;

func('CCalSession::NewL()', (guest) => {
  showAlarmAlerts(guest.kernel);
  return guest.createL(Session).hold(new SessionState(guest));
});
method('CCalSession::~CCalSession()', (session) => {
  session.freeTexts();
  session.value.close?.();
  return session.value.stopNotifying?.();
});

function openL({ value: session, guest }: Session, name: string): void {
  if (session.dependants > 0) throw new Leave(KErrInUse);
  const calendar = calendarStoreOf(guest.kernel).named(name);
  session.close?.();
  session.calendar = calendar;
  calendar.users.add(session);
  session.close = whileAlive(guest, () => calendar.users.delete(session));
}

method('CCalSession::OpenL(TDesC16 const&) const', (session, { text }) => openL(session, text));
method('CCalSession::OpenL(TDesC16 const&, CalCommon::TCalFileVersionSupport&) const', (session, { text }, support) => {
  openL(session, text);
  session.guest.memory.write32(support.address, EFileIsCurrentVersion);
});
method('CCalSession::DefaultFileNameL() const', (session) => session.lendL('default', DEFAULT_CALENDAR));
method(
  'CCalSession::CreateCalFileL(TDesC16 const&) const',
  ({ value }, { text }) => void value.storeL('change').create(text),
);
method('CCalSession::DeleteCalFileL(TDesC16 const&) const', ({ value: session }, { text }) => {
  const store = session.storeL('change');
  if (store.named(text) === session.calendar && session.dependants === 0) {
    session.close?.();
    session.calendar = undefined;
  }
  store.delete(text);
});
method('CCalSession::ListCalFilesL() const', function* ({ value }, guest) {
  const names = value.storeL('read').calendars.map(({ name }) => name);
  return names.length > 0 ? yield* newTextArrayL(guest, names) : null;
});
method('CCalSession::FileIdL(long long&) const', ({ value }, id) => void (id.value = BigInt(value.openedL().fileId)));
