// CEikHotKeyTable: which command each key stands for. Series 60's menus never consult it, but programs may.
import { CBase, declareExports, HostState } from '../../../abi/index.js';
import { coeEnvOf } from '../../cone/env.js';
import { EModifierCtrl, EModifierShift } from '../../../services/display/keys.js';

/** In the order of a HOTKEYS resource. */
const GROUPS = [0, EModifierCtrl, EModifierCtrl | EModifierShift];

interface HotKey {
  readonly command: number;
  readonly code: number;
  readonly modifiers: number;
}

const tables = new HostState<HotKey[]>('CEikHotKeyTable');

class HotKeyTable extends CBase.extend('CEikHotKeyTable') {
  get keys(): HotKey[] {
    return tables.of(this);
  }
}

function relevant(modifiers: number): number {
  return modifiers & EModifierCtrl ? modifiers & (EModifierCtrl | EModifierShift) : 0;
}

const { method, declarations } = declareExports({ CEikHotKeyTable: HotKeyTable });
export const hotKeyExports = declarations;

method('CEikHotKeyTable::CEikHotKeyTable()', (table) => void tables.set(table, []));
method('CEikHotKeyTable::~CEikHotKeyTable()', () => {});
method('CEikHotKeyTable::Reset()', (table) => void tables.set(table, []));
method(
  'CEikHotKeyTable::AddItemL(int, int, int)',
  ({ keys }, command, code, modifiers) => void keys.push({ command, code, modifiers: relevant(modifiers) }),
);
method(
  'CEikHotKeyTable::RemoveItem(int)',
  (table, command) =>
    void tables.set(
      table,
      table.keys.filter((key) => key.command !== command),
    ),
);
method(
  'CEikHotKeyTable::CommandIdFromHotKey(int, int) const',
  ({ keys }, code, modifiers) =>
    keys.find((key) => key.code === code && key.modifiers === relevant(modifiers))?.command ?? 0,
);

method('CEikHotKeyTable::HotKeyFromCommandId(int, int&, int&) const', ({ keys }, command, code, modifiers) => {
  const found = keys.find((key) => key.command === command);
  if (found) [code.value, modifiers.value] = [found.code, found.modifiers];
  return found !== undefined;
});

method('CEikHotKeyTable::ConstructFromResourceL(int)', (table, id, guest) => {
  const keys = coeEnvOf(guest).resources.parse(id, (reader) =>
    GROUPS.flatMap((modifiers) => reader.array(() => ({ command: reader.i32(), code: reader.i32(), modifiers }))),
  );
  tables.set(table, keys);
});
