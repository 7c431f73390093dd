import { expect, it } from 'vitest';
import { runWithKit } from '../../phone/app-kit.test-support.js';
import { SettingItem } from '../avkon/settings/item.js';

const [MEMORY, TEXT] = ['CAknMemorySelectionDialog::TMemory', 'TDesC16 const&'];
const ECFDDialogTypeSelect = 1;
const EDriveE = 4;

const withNotes = (body) =>
  runWithKit(body, async ({ files }) => {
    for (const name of ['old.txt', 'other.txt']) await files.write(`E:/Notes/${name}`, 'text');
  });

it("gives the chosen memory and its resource's paths", async () => {
  const app = await runWithKit(function* (kit, call) {
    const resource = kit.resource('Where?', 'Use', '', 2, 'C:\\Data\\', '', 'E:\\Maps', 'Europe');
    const dialog = yield* kit.object('CAknMemorySelectionDialog::NewL(TCommonDialogType, int, int)', 1, resource, 0);
    const [memory, root, folder] = [kit.number(0), kit.buffer(''), kit.buffer('')];
    yield* call(
      `CAknMemorySelectionDialog::ExecuteL(${MEMORY}&, TDes16*, TDes16*)`,
      dialog,
      [memory.address],
      root,
      folder,
    );
    return [memory.value, root.text, folder.text];
  });
  expect(app.phone.shows('Where?')).toBe(true);
  await app.phone.highlight('Memory card');
  await app.phone.pressSoftkey('Use');
  expect(app.result).toEqual([1, 'E:\\Maps\\', 'Europe\\']);
});

it('gives a drive number, and offers only the types of memory that are asked for', async () => {
  const EMemoryTypeMMC = 2;
  const DIALOG = 'CAknMemorySelectionDialogMultiDrive';
  const app = await runWithKit(function* (kit, call) {
    const dialog = yield* kit.object(`${DIALOG}::NewL(TCommonDialogType, int, int, int)`, 1, 0, 0, EMemoryTypeMMC);
    const drive = kit.number(0);
    yield* call(`${DIALOG}::ExecuteL(TDriveNumber&)`, dialog, [drive.address]);
    return drive.value;
  });
  expect(app.phone.shows('Phone memory')).toBe(false);
  await app.phone.press('Select');
  expect(app.result).toBe(EDriveE);
});

it('changes a memory setting to the other memory', async () => {
  const { result } = await runWithKit(function* (kit) {
    const memory = kit.number(0);
    const item = (yield* kit.create(`CAknMemorySelectionSettingItem(int, ${MEMORY}&)`, 1, [memory.address])).as(
      SettingItem,
    );
    yield* item.callVirtual('EditItemL', false);
    yield* item.callVirtual('StoreL');
    return [memory.value, yield* kit.text('CAknMemorySelectionSettingItem::SettingTextL()', item)];
  });
  expect(result).toEqual([1, 'Memory card']);
});

it('browses from a default folder below the root that it is given', async () => {
  const DIALOG = 'CAknFileSelectionDialog';
  const app = await withNotes(function* (kit, call) {
    const dialog = yield* kit.object(`${DIALOG}::NewL(TCommonDialogType)`, ECFDDialogTypeSelect);
    yield* call(`${DIALOG}::SetDefaultFolderL(${TEXT})`, dialog, 'Notes');
    yield* call(`${DIALOG}::SetRightSoftkeySubfolderL(${TEXT})`, dialog, 'Up');
    const name = kit.buffer('E:\\');
    yield* call(`${DIALOG}::ExecuteL(TDes16&)`, dialog, name);
    return name.text;
  });
  await app.phone.pressSoftkey('Up');
  expect(app.phone.shows('Back')).toBe(true);
  for (const item of ['Notes', 'old.txt']) await app.phone.select(item);
  expect(app.result).toBe('E:\\Notes\\old.txt');
});

function rename() {
  const DIALOG = 'CAknFileNamePromptDialog';
  return withNotes(function* (kit, call) {
    const dialog = yield* kit.object(`${DIALOG}::NewL()`);
    yield* call(`${DIALOG}::SetPathL(${TEXT})`, dialog, 'E:\\Notes');
    const name = kit.buffer('old.txt');
    yield* call(`${DIALOG}::RenameL(TDes16&)`, dialog, name);
    return name.text;
  });
}

it('lets a file that is renamed keep its name', async () => {
  const app = await rename();
  await app.phone.pressSoftkey('OK');
  expect(app.result).toBe('old.txt');
});

it("keeps the extension, and asks before it takes another file's name", async () => {
  const app = await rename();
  await app.phone.press('Clear', 'old'.length);
  await app.phone.type('other');
  await app.phone.pressSoftkey('OK');
  expect(app.phone.shows('other.txt already exists. Replace?')).toBe(true);
  await app.phone.pressSoftkey('Yes');
  expect(app.result).toBe('other.txt');
});
