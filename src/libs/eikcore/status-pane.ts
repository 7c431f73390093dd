// The status pane moved to eikcoctl, and eikcore kept the exports that older programs link against.
import { ordinalTable } from '../../formats/ordinal-table.js';
import { statusPaneExports } from '../eikcoctl/application/status-pane.js';

const kept = new Set(
  ordinalTable('eka2', 'eikcore')!
    .entries()
    .map(({ name }) => name),
);

export const keptStatusPaneExports = statusPaneExports.filter(({ signature }) => {
  return kept.has(signature) && !signature.includes('~');
});
