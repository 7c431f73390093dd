// CBaActiveScheduler: the scheduler of applications, which shows a leave from RunL and treats one code as "exit".
import { declareExports, type Guest, int32, Ref, bool32, uint32, valueStruct, GuestObject } from '../../abi/index.js';
import { Leave } from '../../kernel/failures.js';
import { currentScheduler } from '../euser/active/scheduler-state.js';
import { ActiveScheduler } from '../euser/active/scheduler.js';

export const KErrExtended = -1000;
export const KErrExtendedWithText = -1001;
export const KLeaveWithoutAlert = -1002;
export const KLeaveExit = -1003;

const KUidBaflErrorHandler = 0x1000_3a13;

const SExtendedError = valueStruct({ component: uint32, code: int32, isInformation: bool32 });

export class BaScheduler extends ActiveScheduler.extend('CBaActiveScheduler', {
  extendedError: ['iExtendedError', GuestObject],
}) {}

export function extendedErrorOf(guest: Guest): Ref<{ component: number; code: number; isInformation: boolean }> {
  return new Ref(guest, currentScheduler(guest).object.as(BaScheduler).extendedError.address, SExtendedError);
}

function leaveExtended(guest: Guest, component: number, code: number, isInformation: boolean): never {
  extendedErrorOf(guest).value = { component, code, isInformation };
  throw new Leave(KErrExtended);
}

const { method, func, inert, declarations } = declareExports({ CBaActiveScheduler: BaScheduler });
export const schedulerExports = declarations;

method('CBaActiveScheduler::CBaActiveScheduler()', () => {});
method('CBaActiveScheduler::~CBaActiveScheduler()', () => {});
method('CBaActiveScheduler::DisplayError(int) const', () => {});

method('CBaActiveScheduler::Error(int) const', function* (scheduler, error) {
  if (error === KLeaveExit) throw new Leave(error);
  if (error !== KLeaveWithoutAlert) yield* scheduler.callVirtual('DisplayError', error);
});

func('CBaActiveScheduler::Exit()', () => {
  throw new Leave(KLeaveExit);
});

func('CBaActiveScheduler::LeaveNoAlert()', () => {
  throw new Leave(KLeaveWithoutAlert);
});

func('CBaActiveScheduler::ExtendedError()', extendedErrorOf);
func('CBaActiveScheduler::LeaveForAlert(TUid, int)', (uid, code, guest) => leaveExtended(guest, uid, code, false));
func('CBaActiveScheduler::LeaveForInfoPrint(TUid, int)', (uid, code, guest) => leaveExtended(guest, uid, code, true));
func('CBaActiveScheduler::LeaveForErrorHandler(CBaErrorHandler const*)', (handler, guest) =>
  leaveExtended(guest, KUidBaflErrorHandler, handler?.address ?? 0, false),
);

func('CBaActiveScheduler::DisplayExtendedError(TUid, int)', (component, code, guest) => {
  extendedErrorOf(guest).value = { component, code, isInformation: false };
  return currentScheduler(guest).object.as(BaScheduler).callVirtual('DisplayError', KErrExtended);
});

inert('CBaActiveScheduler::Reserved_1()');
inert('CBaActiveScheduler::Reserved_2()');
