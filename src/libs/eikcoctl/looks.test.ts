import { expect, it } from 'vitest';
import { rectAt } from '../../graphics/geometry.js';
import { runWithKit } from '../../phone/app-kit.test-support.js';
import { Control } from '../cone/control.js';
import { logicalColorNamed } from '../egul/color-list.js';
import { GulIcon } from '../egul/icon.js';

const [RED, BLUE] = [0xffff0000, 0xff0000ff];
const PLACE = rectAt(0, 100, 200, 80);

/** `create` makes a control, which is then shown in `PLACE`. */
async function shown(create, afterwards = function* () {}) {
  const { phone } = await runWithKit(function* (kit, call) {
    const control = yield* create(kit, call);
    yield* kit.show(control, PLACE);
    yield* afterwards(kit, control);
  });
  return phone;
}

it('crops a label to the size that it is given later', async () => {
  const phone = await shown(function* (kit, call) {
    const label = yield* kit.create('CEikLabel()');
    yield* call('CEikLabel::SetTextL(TDesC16 const&)', label, 'Date');
    yield* call('CEikLabel::CropText()', label);
    return label;
  });
  expect(phone.screenText).toContain('Date');
});

it('fills a label that has a solid brush', async () => {
  const phone = await shown(function* (kit, call) {
    const label = yield* kit.create('CEikLabel()');
    label.as(Control).state.colors = new Map([[logicalColorNamed('ControlBackground'), RED]]);
    yield* call('CEikLabel::SetBrushStyle(CGraphicsContext::TBrushStyle)', label, 1);
    return label;
  });
  expect(phone.colorAt(150, 170)).toBe('#ff0000');
});

it('gives a bordered control no border until it is asked for one', async () => {
  const { result } = await runWithKit(function* (kit, call) {
    return yield* call('CEikBorderedControl::HasBorder() const', yield* kit.create('CEikBorderedControl()'));
  });
  expect(result).toBe(0);
});

it('inverts an emphasised image', async () => {
  const phone = await shown(function* (kit, call) {
    const image = yield* kit.create('CEikImage()');
    yield* call('CEikImage::SetPicture(CFbsBitmap const*, CFbsBitmap const*)', image, kit.bitmap(BLUE), null);
    yield* call('CEikImage::SetEmphasis(int)', image, 1);
    return image;
  });
  expect(phone.colorAt(2, 102)).toBe('#ffff00');
});

function* newButton(kit) {
  const icon = GulIcon.createL(kit.guest, kit.bitmap(RED));
  const parameters = 'CGulIcon*, CGulIcon*, CGulIcon*, CGulIcon*, TDesC16 const&, TDesC16 const&, int, int';
  return yield* kit.object(`CAknButton::NewL(${parameters})`, icon, null, null, null, 'Fire', 'Fires a rocket', 0, 0);
}

it("puts a button's picture where it is told", async () => {
  const [EIconAfterText, EBottom] = [1, 2];
  const phone = await shown(function* (kit, call) {
    const button = yield* newButton(kit);
    yield* call('CAknButton::SetTextAndIconAlignment(CAknButton::TTextAndIconAlignment)', button, EIconAfterText);
    yield* call('CAknButton::SetIconSize(TSize const&)', button, { width: 8, height: 8 });
    yield* call('CAknButton::SetIconVerticalAlignment(CAknButton::TAlignment)', button, EBottom);
    return button;
  });
  expect(phone.colorAt(192, 172)).toBe('#ff0000');
});

it.each([
  [['ShowHelpL'], true],
  [['ShowHelpL', 'HideHelp'], false],
])("shows a button's help after %s: %s", async (members, isShown) => {
  const phone = await shown(newButton, function* ({ call }, button) {
    for (const member of members) yield* call(`CAknButton::${member}()`, button);
  });
  expect(phone.shows('Fires a rocket')).toBe(isShown);
});

it('steps a field with Up and Down once it is told to take them', async () => {
  const phone = await shown(function* (kit, call) {
    const editor = yield* kit.create('CEikNumberEditor()');
    yield* call('CEikNumberEditor::ConstructL(int, int, int)', editor, 10, 12, 11);
    yield* call('CEikMfne::SetUpAndDownKeysConsumed(int)', editor, 1);
    return editor;
  });
  await phone.press('Up', 2);
  expect(phone.shows('10')).toBe(true);
});

it("gives the * and # keys the symbols of an editor's keymap", async () => {
  const [NUMERIC_MODE, CALCULATOR] = [2, 2];
  const { phone } = await runWithKit(function* (kit, call) {
    const edwin = yield* kit.create('CEikEdwin()');
    yield* call('CEikEdwin::ConstructL(int, int, int, int)', edwin, 0, 10, 10, 1);
    yield* call('CEikEdwin::SetAknEditorAllowedInputModes(int)', edwin, NUMERIC_MODE);
    yield* call('CEikEdwin::SetAknEditorNumericKeymap(TAknEditorNumericKeymap)', edwin, CALCULATOR);
    yield* kit.show(edwin, rectAt(0, 100, 240, 30));
  });
  for (const key of ['1', '#', '5', '*', '*', '2'] as const) await phone.press(key);
  await phone.type('p/3');
  expect(phone.controlTree).toContain('"1.5-2/3"');
});
