import { expect, it } from 'vitest';
import { constantSpan } from '../../abi/index.js';
import { runInApp } from '../../phone/app.test-support.js';
import { ActiveScheduler } from '../euser/active/scheduler.js';
import { createFlatArrayL } from '../euser/collections/array-views.js';
import { PbkItem } from '../pbkeng/contact-item.js';
import { ON_EKA1, runGuest } from '../test-guest.js';

async function seed(phone) {
  await phone.grantAllCapabilities();
  await phone.contacts.add([{ 'first name': 'Ada', mobile: '0771', email: 'ada@example.com' }]);
}

function* readAda(guest, call) {
  const engine = yield* call('CPbkContactEngine::NewL(RFs*)', null);
  return new PbkItem(
    guest,
    yield* call('CPbkContactEngine::ReadContactL(long, CPbkFieldIdArray const*)', engine, 1, null),
  );
}

it.each([
  ['Select', 'ada@example.com'],
  ['Cancel', undefined],
])('answers %s in a list of fields with %s', async (softkey, text) => {
  const app = await runInApp(function* (guest, call) {
    const { array, fields } = yield* readAda(guest, call);
    const dialog = yield* call('CPbkSelectFieldDlg::CPbkSelectFieldDlg()', guest.allocL(28));
    const first = fields.findIndex(({ value }) => value === 'ada@example.com');
    const execute = 'CPbkSelectFieldDlg::ExecuteLD(CPbkFieldArray&, int, TDesC16 const&, int)';
    const chosen = yield* call(execute, dialog, array, 0, 'Use:', first);
    return { text: fields.find(({ address }) => address === chosen)?.value };
  }, seed);
  expect(app.phone.screenText).toContain('Use:');
  await app.phone.pressSoftkey(softkey);
  expect(app.result).toEqual({ text });
});

it('gives the type of field that the user picks', async () => {
  const app = await runInApp(function* (guest, call) {
    const [{ fields }, infos] = [yield* readAda(guest, call), createFlatArrayL(guest, 4)];
    for (const field of fields.filter(({ value }) => value)) {
      yield* infos.insertWordL(infos.count, yield* call('TPbkContactItemField::FieldInfo() const', field));
    }
    const dialog = yield* call('CPbkMemoryEntryAddItemDlg::CPbkMemoryEntryAddItemDlg()', guest.allocL(24));
    return infos.words.indexOf(
      yield* call('CPbkMemoryEntryAddItemDlg::ExecuteLD(CArrayPtr<CPbkFieldInfo>&)', dialog, infos),
    );
  }, seed);
  await app.phone.select('Mobile');
  expect(app.result).toBe(1);
});

it("gives an old app the text of a contact's only number without asking", () =>
  runGuest(function* (guest, call) {
    guest.createL(ActiveScheduler).install();
    const engine = yield* call('CPbkContactEngine::NewL(RFs*)', null);
    const contact = yield* call('CPbkContactEngine::CreateEmptyContactL()', engine);
    const mobile = yield* call('CPbkContactItem::FindField(int) const', contact, 6);
    const storage = yield* call('TPbkContactItemField::TextStorage() const', mobile);
    yield* call('CContactTextField::SetTextL(TDesC16 const&)', storage, '0771');
    const select = yield* call('CPbkSmsAddressSelect::CPbkSmsAddressSelect()', guest.allocL(28));
    const execute = 'CPbkSmsAddressSelect::ExecuteLD(CPbkContactItem const&, TPbkContactItemField const*, int)';
    yield* call(execute, select, contact, null, false);
    const { pointer, length } = constantSpan.read(new DataView(guest.registers.slice(0, 2).buffer), 0);
    expect(Buffer.from(guest.memory.readable(pointer, 2 * length)).toString('utf16le')).toBe('0771');
  }, ON_EKA1));
