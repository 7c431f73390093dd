// The editing indicators of the navigation pane. They remember what a program sets, but are not drawn.
import { CBase, declareExports, type Guest, GuestObject, HostState } from '../../../abi/index.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { coeEnvOf } from '../../cone/env.js';
import { systemObject } from './environment.js';

class Indicator extends GuestObject.extend('MAknEditingStateIndicator') {}
class Container extends CBase.extendPrivately('avkon', 'CAknEditingIndicators') {}

const states = new HostState<Map<number, number>>('CAknIndicatorContainer');
const indicatorsOf = lazyState(
  (_guest: Guest): { own?: Indicator; container?: Container; other?: GuestObject } => ({}),
);

function containerL(guest: Guest): Container {
  const container = coeEnvOf(guest).own(guest.createL(Container));
  states.set(container, new Map());
  return container;
}

function currentL(guest: Guest): GuestObject {
  const indicators = indicatorsOf(guest);
  return indicators.other ?? (indicators.own ??= systemObject(guest, Indicator));
}

const { method, inert, declarations } = declareExports();
export const editingStateExports = declarations;

method('CAknEnv::EditingStateIndicator()', (_env, guest) => currentL(guest));
method('CAknEnv::SwapEditingStateIndicator(MAknEditingStateIndicator*)', (_env, other, guest) => {
  const old = currentL(guest);
  indicatorsOf(guest).other = other ?? undefined;
  return old;
});
method(
  'MAknEditingStateIndicator::IndicatorContainer()',
  (_self, guest) => (indicatorsOf(guest).container ??= containerL(guest)),
);
method('CAknIndicatorContainer::IndicatorState(TUid)', (container, uid) => states.of(container).get(uid) ?? 0);
method('CAknIndicatorContainer::SetIndicatorState(TUid, int, int)', (container, uid, state) => {
  states.of(container).set(uid, state);
});
inert('MAknEditingStateIndicator::SetState(TAknEditingState)');
inert('CAknIndicatorContainer::SetIndicatorValueL(TUid, TDesC16 const&)');
inert('CAknIndicatorContainer::SetIndicatorValue(TUid, int, int)');
