// eikcore.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { reservedSlots } from '../../cone/defaults.js';
import { applicationExports } from './application.js';
import { launchExports } from './launching.js';

export const library = new Library(
  applicationExports,
  launchExports,
  reservedSlots('CEikApplication::Reserved_', 1),
  reservedSlots('CEikAppUi::Reserved_', 1, 2),
  reservedSlots('CEikDocument::Reserved_', 1),
);
