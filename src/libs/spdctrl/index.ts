// spdctrl.dll: the dialog that gives one of a contact's numbers a speed dial key.
import { declareExports, type Guest, HostState, Library, type Task } from '../../abi/index.js';
import { speedDialOf } from '../../services/contacts/session.js';
import { constructedL } from '../cntmodel/ownership.js';
import { Control } from '../cone/control.js';
import { Engine } from '../pbkeng/engine.js';
import { titleOf, UNNAMED } from '../pbkeng/titles.js';
import { type DialogRun, dismiss, executeLD } from '../pbkview/modal.js';
import { chooseL, confirmL } from '../pbkview/prompts.js';

/** Key 1 calls the voice mailbox. */
const KEYS = [2, 3, 4, 5, 6, 7, 8, 9];

class SpeedDialControl extends Control.extend('CSpdiaControl') {}

const engines = new HostState<{ engine: Engine; isOwned: boolean }>('CSpdiaControl');

function newL(guest: Guest, engine?: Engine): SpeedDialControl {
  return constructedL(guest.createL(SpeedDialControl).construct(), (control) =>
    engines.set(control, { engine: engine ?? Engine.newL(guest, '', false, null), isOwned: !engine }),
  );
}

function holderOf({ database, guest }: Engine, key: number): string | undefined {
  const holder = speedDialOf(database.stored, key);
  return holder && (titleOf(guest.kernel, holder.item) || UNNAMED);
}

function* assignL(run: DialogRun, engine: Engine, id: number, fieldIndex: number): Task<boolean> {
  const items = KEYS.map((key) => `${key} ${holderOf(engine, key) ?? '(empty)'}`);
  const index = yield* chooseL(run, { heading: 'Speed dial key', items });
  if (index === undefined) return false;
  const holder = holderOf(engine, KEYS[index]);
  if (holder !== undefined && !(yield* confirmL(run, `Replace ${holder}?`))) return false;
  engine.setSpeedDialL(engine.openLCX(id), fieldIndex, KEYS[index]);
  yield* run.guest.cleanup.popAndDestroy(2);
  return true;
}

const { method, func, declarations } = declareExports({ CPbkContactEngine: Engine, CSpdiaControl: SpeedDialControl });

func('CSpdiaControl::NewL()', (guest) => newL(guest));
func('CSpdiaControl::NewL(CPbkContactEngine&)', (engine, guest) => newL(guest, engine));
method('CSpdiaControl::PbkEngine() const', (control) => engines.of(control).engine);
method('CSpdiaControl::Cancel()', dismiss);

method('CSpdiaControl::ExecuteLD(long, int)', (control, id, fieldIndex) =>
  executeLD(control, (run) => assignL(run, engines.of(control).engine, id, fieldIndex)),
);

method('CSpdiaControl::~CSpdiaControl()', function* (control, guest) {
  dismiss(control);
  const held = engines.find(control);
  if (held?.isOwned) yield* guest.delete(held.engine);
});

export const library = new Library(declarations);
