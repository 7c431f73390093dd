import { expect, it } from 'vitest';
import { rectAt } from '../../../graphics/geometry.js';
import { runWithKit } from '../../../phone/app-kit.test-support.js';
import { EventType } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { textsPaintedBy } from '../../../ui/look.test-support.js';
import { noteResource } from '../../cone/system-resources/dialogs.js';
import { softkeysResource } from '../../cone/system-resources/softkeys.js';
import { eikonEnvOf } from '../../eikcore/eikon-env.js';
import { NoteDialog } from './note-dialog.js';

const TEXT = 'TDesC16 const&';

it("sets a note's lines together, and then one of them", async () => {
  const { phone } = await runWithKit(function* (kit, call) {
    const note = yield* kit.create('CAknNoteControl()');
    yield* call(`CAknNoteControl::UpdateLabels(${TEXT}, ${TEXT}, ${TEXT})`, note, 'Copying', 'a.txt', 'to E:');
    yield* call(`CAknNoteControl::SetTextL(${TEXT}, int)`, note, 'b.txt', 1);
    yield* kit.show(note, rectAt(0, 100, 240, 100));
  });
  expect(phone.controlTree).toContain(JSON.stringify('Copying\nb.txt\nto E:'));
});

it('asks with an information dialog, and returns the answer', async () => {
  const app = await runWithKit((_kit, call) =>
    call(`CEikInfoDialog::RunDlgLD(${TEXT}, ${TEXT}, CEikInfoDialog::TExitKeys)`, 'Disk full', 'Try again?', 0),
  );
  expect(app.phone.shows('Try again?')).toBe(true);
  await app.phone.pressSoftkey('Yes');
  expect(app.result).toBe(1);
});

it('draws a progress bar in the colours of its layout', async () => {
  const { phone } = await runWithKit(function* (kit, call) {
    const [bar, layout] = [yield* kit.create('CEikProgressInfo()'), kit.guest.allocL(24)];
    [0xff0000, 0x0000ff].forEach((color, index) => kit.guest.memory.write32(layout + 4 * index, color));
    yield* call('CEikProgressInfo::SetLayout(CEikProgressInfo::SLayout const&)', bar, [layout]);
    yield* call('CEikProgressInfo::SetFinalValue(int)', bar, 2);
    yield* kit.show(bar, rectAt(0, 100, 240, 24));
    yield* call('CEikProgressInfo::SetAndDraw(int)', bar, 1);
  });
  expect([phone.colorAt(60, 112), phone.colorAt(180, 112)]).toEqual(['#ff0000', '#0000ff']);
});

it('does not close a dialog for a selection key that is offered before it runs', async () => {
  const { phone } = await runWithKit(function* (kit, call) {
    const note = yield* kit.create('CAknStaticNoteDialog()');
    yield* call(
      'CEikDialog::PrepareLC(int)',
      note,
      kit.resource([0], '', [0], [softkeysResource('OK_CANCEL')], 0, [0]),
    );
    const key = { code: Key.Select, scanCode: 0, modifiers: 0, repeats: 0 };
    yield* call('CAknStaticNoteDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', note, key, EventType.Key);
    yield* call('CAknNoteDialog::RunLD()', note);
  });
  expect(phone.controlTree).toContain('softkeys "OK", "Cancel"');
});

/** The dialog of a ready-made note comes before its wrapper. */
const NOTE_DIALOG = noteResource('information', false) - 1;

it('cuts the long lines of a note that does not wrap', async () => {
  const paintedLines = async (wraps: number) => {
    const { result } = await runWithKit(function* (kit, call) {
      const note = yield* kit.create('CAknNoteDialog()');
      yield* call('CAknNoteDialog::SetTextWrapping(int)', note, wraps);
      yield* call(`CAknNoteDialog::SetTextL(${TEXT})`, note, 'A signal takes four hours\nto come back');
      yield* call('CAknNoteDialog::ExecuteDlgLD(int, int)', note, NOTE_DIALOG, 0);
      return note.as(NoteDialog).noteControl.body.prompt;
    });
    return textsPaintedBy(result);
  };
  expect(await paintedLines(1)).toHaveLength(3);
  expect(await paintedLines(0)).toEqual([expect.stringMatching(/^A signal .*…$/), 'to come back']);
});

it('keeps an application that forwards itself in front only while it shows a dialog', async () => {
  const { result } = await runWithKit(function* (kit, call) {
    const env = eikonEnvOf(kit.guest);
    const priority = () => env.rootWindow.group.priority;
    const priorities = [];
    yield* call('CEikonEnv::BringForwards(int, int)', env, 1, 5);
    priorities.push(priority());
    yield* call('CEikonEnv::BringForwards(int, int)', env, 0, 0);
    yield* call('CEikonEnv::SetAutoForwarding(int)', env, 1);
    priorities.push(priority());
    const note = yield* kit.create('CAknNoteDialog()');
    yield* call('CAknNoteDialog::ExecuteDlgLD(int, int)', note, NOTE_DIALOG, 0);
    priorities.push(priority());
    yield* kit.guest.delete(note);
    return [...priorities, priority()];
  });
  expect(result).toEqual([0, -1000, 0, -1000]);
});
