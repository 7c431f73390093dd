// The constructors, spare slots and empty defaults of the control environment's interfaces.
import { doNothing, plainInterface, reservedSlots } from './defaults.js';

const NUMBERED_PLAINLY = ['MObjectProvider', 'MCoeControlObserver', 'MCoeControlHitTest', 'MCoeViewObserver'];
const OBSERVERS = ['Focus', 'Foreground', 'Message', 'ResourceChange', 'ViewActivation', 'ViewDeactivation'];

export const interfaceExports = [
  ...NUMBERED_PLAINLY.flatMap((name) => plainInterface(name)),
  ...OBSERVERS.flatMap((name) => plainInterface(`MCoe${name}Observer`, 'Reserved_')),
  ...reservedSlots('MCoeMessageMonitorObserver::MCoeMessageMonitorObserver_Reserved_', 1, 2),
  ...doNothing('MCoeControlBackground', 'MCoeControlBackground()'),
  ...doNothing('MCoeControlBackground', 'GetTextDrawer(CCoeTextDrawerBase*&, CCoeControl const*) const'),
  ...reservedSlots('MCoeControlBackground::MCoeControlBackground_Reserved', 1, 2, 3, 4, 5),
  ...doNothing('MCoeLayoutManager', 'MCoeLayoutManager()'),
  ...reservedSlots('MCoeLayoutManager::Reserved_MCoeLayoutManager_', 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11),
  ...doNothing('MCoeView', 'MCoeView()', 'ViewConstructL()', 'PrepareForViewActivation()'),
  ...reservedSlots('MCoeView::MCoeView_Reserved_', 2, 3),
];
