// cone.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { reservedSlots } from '../defaults.js';

export const library = new Library(
  reservedSlots('CCoeAppUi::Reserved_', 1, 2),
  reservedSlots('CCoeAppUiBase::Reserved_', 1, 2),
  reservedSlots('MCoeView::MCoeView_Reserved_', 1),
);
