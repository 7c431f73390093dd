import { describe, expect, it } from 'vitest';
import { newTextArrayL } from '../../bafl/descriptor-arrays.js';
import { R_AVKON_DIALOG_QUERY_VALUE_TEXT } from '../../cone/system-resources/dialogs.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { InetAddress } from '../../insock/address.js';
import { runWithKit } from '../../../phone/app-kit.test-support.js';

const EXECUTE = 'CAknSettingPage::ExecuteLD(CAknSettingPage::TAknSettingPageUpdateMode)';
const HEAD = 'TDesC16 const*, int, int, int, int';
const [WHEN_CHANGED, WHEN_ACCEPTED] = [0, 1];
const [CHANGED, CANCELLED, ACCEPTED] = [0, 1, 2];
const HOUR = 3600;

/** Runs a page on a number that starts at `initial`. `more` gives the constructor's last argument. */
function editNumber(className, tail, initial, more = function* () {}, prepare = function* () {}) {
  return runWithKit(function* (kit, call) {
    const number = kit.number(initial);
    const last = (yield* more(kit)) ?? 0;
    const page = yield* kit.create(`${className}(${HEAD}, int&, ${tail})`, 'Speed', 2, 0, 0, 0, [number.address], last);
    yield* prepare(kit, page);
    return { isAccepted: yield* call(EXECUTE, page, WHEN_CHANGED), value: number.value };
  });
}

function* speeds({ guest }) {
  return (yield* newTextArrayL(guest, ['Slow', 'Steady', 'Fast'])).source;
}

const chooseSpeed = (prepare?) => editNumber('CAknRadioButtonSettingPage', 'MDesC16Array const*', 1, speeds, prepare);

describe('a radio-button page', () => {
  it('stores the button that is chosen', async () => {
    const app = await chooseSpeed();
    expect(app.phone.controlTree).toMatch(/"Speed"[^]*> "Steady"/);
    await app.phone.select('Fast');
    expect(app.result).toEqual({ isAccepted: 1, value: 2 });
  });

  it('puts the old value back on Cancel, though it was updated at each change', async () => {
    const app = await chooseSpeed();
    await app.phone.press('Up');
    await app.phone.pressSoftkey('Cancel');
    expect(app.result).toEqual({ isAccepted: 0, value: 1 });
  });

  it('takes other items and another selection', async () => {
    const app = await chooseSpeed(function* ({ guest, call }, page) {
      const { source } = yield* newTextArrayL(guest, ['Walk', 'Trot', 'Canter', 'Gallop']);
      yield* call('CAknRadioButtonSettingPage::ConstructL()', page);
      yield* call('CAknRadioButtonSettingPage::SetItemArrayAndSelectionL(MDesC16Array const*, int)', page, source, 3);
    });
    expect(app.phone.controlTree).toContain('> "Gallop"');
    await app.phone.pressSoftkey('OK');
    expect(app.result).toEqual({ isAccepted: 1, value: 3 });
  });

  it('shows the text that is put in its label', async () => {
    const app = await chooseSpeed(function* (kit, page) {
      const label = yield* kit.object('CAknSettingPage::TextLabel() const', page);
      yield* kit.call('CEikLabel::SetTextL(TDesC16 const&)', label, 'Pace');
    });
    expect([app.phone.shows('Pace'), app.phone.shows('Speed')]).toEqual([true, false]);
  });
});

it('offers OK only while an integer page holds a number', async () => {
  const app = await editNumber('CAknIntegerSettingPage', 'int', 7);
  await app.phone.press('Clear');
  expect(app.phone.shows('OK')).toBe(false);
  await app.phone.type('42');
  await app.phone.pressSoftkey('OK');
  expect(app.result).toEqual({ isAccepted: 1, value: 42 });
});

it('stores the unset value for an integer page that may be left empty', async () => {
  const EEmptyValueAllowed = 1;
  const app = await runWithKit(function* (kit, call) {
    const number = kit.number(7);
    const editor = kit.resource(2, [0], [99], [-1], [0], [0]);
    const constructor = `CAknIntegerSettingPage(${HEAD}, int&, int)`;
    const page = yield* kit.create(constructor, 'Age', -1, 0, editor, 0, [number.address], EEmptyValueAllowed);
    return [yield* call(EXECUTE, page, WHEN_ACCEPTED), number.value];
  });
  await app.phone.press('Clear');
  await app.phone.pressSoftkey('OK');
  expect(app.result).toEqual([1, -1]);
});

it('ticks the boxes of an array that it is given after it was constructed', async () => {
  const app = await runWithKit(function* (kit, call) {
    const [none, list] = [
      yield* kit.create('CSelectionItemList(int)', 1),
      yield* kit.create('CSelectionItemList(int)', 1),
    ];
    const items = [];
    for (const text of ['Milk', 'Sugar']) {
      items.push(yield* kit.create('CSelectableItem(TDesC16&, int)', kit.buffer(text), 0));
      yield* call('CSelectableItem::ConstructL()', items.at(-1));
      yield* list.as(FixedArray).insertWordL(items.length - 1, items.at(-1).address);
    }
    const page = yield* kit.create('CAknCheckBoxSettingPage(int, CSelectionItemList*)', 0, none);
    yield* call('CAknCheckBoxSettingPage::ConstructL()', page);
    yield* call('CAknCheckBoxSettingPage::SetSelectionItemArrayL(CSelectionItemList*)', page, list);
    yield* call(EXECUTE, page, WHEN_CHANGED);
    return [
      yield* call('CSelectableItem::SelectionStatus()', items[0]),
      yield* call('CSelectableItem::SelectionStatus()', items[1]),
    ];
  });
  await app.phone.select('Sugar');
  await app.phone.pressSoftkey('OK');
  expect(app.result).toEqual([0, 1]);
});

it('gives a page of the base class the editor that its resource names', async () => {
  const events = [];
  const app = await runWithKit(function* (kit, call) {
    const editor = kit.resource([1], [99]);
    const resource = kit.pageResource('Crew', ControlType.NumberEditor, editor);
    const [type, id] = [kit.number(0), kit.number(0)];
    yield* call('CAknSettingPage::GetEditorResourceInfoL(int, int&, int&)', resource, [type.address], [id.address]);
    expect([type.value, id.value]).toEqual([ControlType.NumberEditor, editor]);

    const page = yield* kit.create('CAknSettingPage(int)', resource);
    yield* call('CAknSettingPage::SetSettingId(int)', page, 5);
    yield* call('CAknSettingPage::ResetFlags()', page);
    expect((yield* call('CAknSettingPage::SettingId() const', page)) | 0).toBe(-1);
    const observer = kit.observer('MAknSettingPageObserver', events);
    yield* call('CAknSettingPage::SetSettingPageObserver(MAknSettingPageObserver*)', page, observer);
    return yield* call(EXECUTE, page, WHEN_CHANGED);
  });
  expect(app.phone.controlTree).toMatch(/"Crew"[^]*"99"/);
  await app.phone.type('7');
  await app.phone.pressSoftkey('OK');
  expect([app.result, events.map(([event]) => event)]).toEqual([1, [CHANGED, ACCEPTED]]);
});

it('shows its hint in the navigation pane while it is open', async () => {
  const { phone } = await runWithKit(function* (kit, call) {
    const resource = kit.pageResource('Crew', ControlType.NumberEditor, kit.resource([1], [99]), 'People on board');
    yield* call(EXECUTE, yield* kit.create('CAknSettingPage(int)', resource), WHEN_CHANGED);
  });
  expect(phone.controlTree).toContain('navigation "People on board"');
  await phone.pressSoftkey('Cancel');
  expect(phone.shows('People on board')).toBe(false);
});

it('edits a time offset, sign and all', async () => {
  const app = await runWithKit(function* (kit, call) {
    const offset = kit.number(2 * HOUR);
    const editor = kit.resource([-12 * HOUR], [14 * HOUR], 1);
    const constructor = `CAknTimeOffsetSettingPage(${HEAD}, TTimeIntervalSeconds&)`;
    yield* call(EXECUTE, yield* kit.create(constructor, 'Zone', -1, 0, editor, 0, [offset.address]), WHEN_ACCEPTED);
    return offset.value;
  });
  expect(app.phone.shows('+02:00')).toBe(true);
  await app.phone.press('*');
  await app.phone.type('0330');
  expect(app.phone.shows('-03:30')).toBe(true);
  await app.phone.pressSoftkey('OK');
  expect(app.result).toBe(-3.5 * HOUR);
});

it('edits an internet address', async () => {
  const app = await runWithKit(function* (kit, call) {
    const address = (yield* kit.create('TInetAddr(unsigned long, unsigned int)', 0x0a000001, 80)).as(InetAddress);
    const editor = kit.resource([0], [-1], 0);
    const page = yield* kit.create(`CAknIpFieldSettingPage(${HEAD}, TInetAddr&)`, 'Proxy', -1, 0, editor, 0, address);
    yield* call(EXECUTE, page, WHEN_ACCEPTED);
    return address.value;
  });
  expect(app.phone.shows('10.0.0.1')).toBe(true);
  await app.phone.type('192168');
  await app.phone.pressSoftkey('OK');
  expect(app.result).toBe(0xc0a80001);
});

describe('a password page', () => {
  const PAGE = 'CAknPasswordSettingPage';
  const ECaseInsensitive = 1;

  async function changePassword(age, mode = 0) {
    const events = [];
    const app = await runWithKit(function* (kit, call) {
      const password = kit.buffer('');
      const resource = kit.pageResource('Password', ControlType.SecretEditor, kit.resource(8));
      const constructor = 'CAknAlphaPasswordSettingPage(int, TDes16&, TDesC16 const&)';
      const page = yield* kit.create(constructor, resource, password, kit.buffer('SESAME'));
      const confirmation = kit.resource([R_AVKON_DIALOG_QUERY_VALUE_TEXT], [0], [0]);
      yield* call(`${PAGE}::Set${age}PasswordConfirmationResourceId(int)`, page, confirmation);
      yield* call(`${PAGE}::SetMatchingMode(${PAGE}::TAknPasswordMatchingMode)`, page, mode);
      const observer = kit.observer('MAknSettingPageObserver', events);
      yield* call('CAknSettingPage::SetSettingPageObserver(MAknSettingPageObserver*)', page, observer);
      return [yield* call(EXECUTE, page, WHEN_ACCEPTED), password.text];
    });
    async function enter(text) {
      await app.phone.type(text);
      await app.phone.pressSoftkey('OK');
    }
    return { app, enter, events };
  }

  it('is cancelled by a wrong old password', async () => {
    const { app, enter, events } = await changePassword('Old');
    await enter('sesame');
    expect([app.result, events.map(([event]) => event)]).toEqual([[0, ''], [CANCELLED]]);
  });

  it('takes the old password in any case if it is told to', async () => {
    const { app, enter } = await changePassword('Old', ECaseInsensitive);
    await enter('sesame');
    await enter('tahini');
    expect(app.result).toEqual([1, 'tahini']);
  });

  it('stays until the new password is given twice alike', async () => {
    const { app, enter } = await changePassword('New');
    await enter('tahini');
    await enter('tahiti');
    expect(app.result).toBeUndefined();
    await app.phone.pressSoftkey('OK');
    await enter('tahini');
    expect(app.result).toEqual([1, 'tahini']);
  });
});

describe('a pop-up page', () => {
  const LIST = 'CAknPopupSettingList';

  function chooseDrink(flags, prepare = function* () {}) {
    return runWithKit(function* (kit, call) {
      const { value, own } = yield* kit.queryValue(['Tea', 'Coffee'], 1);
      const editor = kit.resource(flags, 0, 'Something else', '', [0], -1, [0]);
      const resource = kit.pageResource('Drink', ControlType.PopupSettingList, editor);
      const page = yield* kit.create('CAknPopupSettingPage(int, MAknQueryValue&)', resource, value);
      yield* call('CAknPopupSettingPage::ConstructL()', page);
      expect(yield* call('CAknPopupSettingPage::QueryValue() const', page)).toBe(value.address);
      yield* prepare(kit, yield* kit.object('CAknPopupSettingPage::PopupSettingListBox() const', page));
      return [yield* call(EXECUTE, page, WHEN_ACCEPTED), own.value];
    });
  }

  it('gives its value the item that is chosen', async () => {
    const app = await chooseDrink(0);
    expect(app.phone.controlTree).toContain('> "Coffee"');
    expect(app.phone.shows('Something else')).toBe(false);
    await app.phone.select('Tea');
    expect(app.result).toEqual([1, 'Tea']);
  });

  it('asks for another value on a second page, and stays if that is cancelled', async () => {
    const app = await chooseDrink(1);
    await app.phone.select('Something else');
    await app.phone.pressSoftkey('Cancel');
    expect(app.result).toBeUndefined();
    await app.phone.select('Something else');
    await app.phone.type('Juice');
    await app.phone.pressSoftkey('OK');
    expect(app.result).toEqual([1, 'Juice']);
  });

  it("tells its list's observer of the choice, and counts its lines", async () => {
    const events = [];
    const app = await chooseDrink(0, function* (kit, list) {
      yield* kit.call(
        `${LIST}::SetQueryValueL(MAknQueryValue*)`,
        list,
        (yield* kit.queryValue(['A', 'B', 'C'], 0)).value,
      );
      yield* kit.call(`${LIST}::SetAllowsUserDefinedEntry(int)`, list, 1);
      expect(yield* kit.call(`${LIST}::NumLines() const`, list)).toBe(4);
      const observer = kit.observer('MAknPopupSettingListObserver', events);
      yield* kit.call(`${LIST}::SetPopupSettingListObserver(MAknPopupSettingListObserver*)`, list, observer);
    });
    await app.phone.select('C');
    expect(events).toEqual([[0, 2]]);
  });
});
