// AknEditUtils: constructs an editor from the measures that Avkon's specifications give for one.
import { declareExports, int32, valueStruct } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { coeEnvOf } from '../../cone/env.js';
import { required } from '../../cone/panics.js';
import { Edwin, EdwinFlag } from '../../eikcoctl/edwin/edwin.js';
import { LAYOUT_ALIGNMENTS } from '../../eikcoctl/label.js';
import { ALIGNMENTS } from '../../gdi/context-text.js';
import { lineOf } from './layout.js';

/** The real library, too, takes no notice of whether the cursor may move and the text overflow. */
const MEMBERS = ['limit', 'lines', 'defaultCase', 'justification', 'mayMove', 'hasCursor', 'overflows'] as const;
type Settings = Readonly<Record<(typeof MEMBERS)[number], number>>;

const readSettings = (reader: ResourceReader): Settings => lineOf(MEMBERS, () => reader.i16());

function constructL(control: Edwin | null, settings: Settings, isResizable = false): void {
  const { limit, lines, defaultCase, justification, hasCursor } = settings;
  const edwin = required(control, 'there is no editor to construct');
  const optional = (hasCursor ? 0 : EdwinFlag.DisableCursor) | (isResizable && lines !== 1 ? EdwinFlag.Resizable : 0);
  edwin.constructL(EdwinFlag.WidthInPixels | EdwinFlag.NoAutoSelection | optional, 0, limit, lines);
  edwin.editor.align = ALIGNMENTS[LAYOUT_ALIGNMENTS[justification] ?? 0];
  edwin.configureInput({ defaultCase });
}

const { func, declarations } = declareExports({
  'AknEditUtils::SAknEditorParameters': valueStruct(lineOf(MEMBERS, () => int32)),
  CEikEdwin: Edwin,
  TResourceReader: GuestResourceReader,
});
export const editUtilityExports = declarations;

const CONSTRUCT = 'AknEditUtils::ConstructEditingL(CEikEdwin*';
const fromNumbers = (values: readonly unknown[]): Settings => lineOf(MEMBERS, (index) => values[index] as number);

func(`${CONSTRUCT}, AknEditUtils::SAknEditorParameters const&)`, (edwin, settings) => constructL(edwin, settings));
func(`${CONSTRUCT}, TResourceReader&)`, (edwin, reader) => constructL(edwin, reader.read(readSettings)));
func(`${CONSTRUCT}, int)`, (edwin, id, guest) => constructL(edwin, coeEnvOf(guest).resources.parse(id, readSettings)));
func(`${CONSTRUCT}, int, int, int, int, int, int, int)`, (edwin, ...values) => constructL(edwin, fromNumbers(values)));
func(`${CONSTRUCT}, int, int, int, int, int, int, int, int)`, (edwin, ...values) =>
  constructL(edwin, fromNumbers(values), values[MEMBERS.length] !== 0),
);
