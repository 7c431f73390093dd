// Where the system resources of Symbian 6 and 7 differ: ids that have since moved, and layouts for their one screen.
import { ByteWriter } from '../../../formats/byte-writer.js';
import { ELayoutEmpty } from '../../avkon/utilities/coordinates.js';
import { textResources, type SystemResources } from './system-resource.js';

const R_EIK_TBUF_NUM = 0xf3b06e;

/** Runs of old ids, and how far each has moved. */
const MOVES = [
  { first: 0x8cc0152, last: 0x8cc015e, by: 2 },
  { first: 0xf3b069, last: 0xf3b06d, by: 1 },
  { first: 0xf3b070, last: 0xf3b070, by: -7 },
];

export function newerId(id: number): number {
  return id + (MOVES.find(({ first, last }) => id >= first && id <= last)?.by ?? 0);
}

const _ = ELayoutEmpty;

/** The id, then the left, top, right and bottom margins, the width and the height. */
const PANES = {
  GRID_QDIAL_PANE: [0x8cc0071, 1, 1, _, _, 174, 180],
  GRID_APP_PANE: [0x8cc0072, 1, 1, _, _, 174, 141],
  LIST_GEN_PANE_X: [0x8cc0073, 0, 0, _, _, 176, 113],
  LIST_GEN_PANE_WITH_FIND_POPUP: [0x8cc0074, 0, 0, _, _, 176, 104],
  LIST_GEN_PANE: [0x8cc0075, 0, 0, _, _, 176, 144],
  FIND_PANE: [0x8cc0076, _, _, 0, 0, 176, 31],
  MAIN_PANE_PARENT_NONE: [0x8cc007c, 0, 0, 0, 0, _, _],
  MAIN_PANE_WITH_STATUS_PANE: [0x8cc007d, 0, 44, 0, -20, _, _],
  POPUP_FIND_WINDOW: [0x8cc007e, _, _, 0, 0, 176, 41],
};

function layoutRect(measures: readonly number[]): Uint8Array {
  const noColor = new ByteWriter().u16(ELayoutEmpty);
  return measures.reduce((writer, measure) => writer.u16(measure), noColor).finish();
}

export const OLDER_RESOURCES: SystemResources = [
  ...Object.values(PANES).map(([id, ...measures]) => [id, () => layoutRect(measures)] as const),
  ...textResources([[R_EIK_TBUF_NUM, '%d']]),
];
