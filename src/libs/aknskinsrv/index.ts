// aknskinsrv.dll: the list of themes, which holds the one skin that the phone has.
import { CBase, declareExports, Handle, int32, Library, valueStruct } from '../../abi/index.js';
import { KErrArgument, KErrGeneral, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { SKIN_UID } from '../../services/repository/system-settings.js';
import { Session } from '../esock/sub-session.js';
import { createFlatArrayL } from '../euser/collections/array-views.js';

const EAknsSrvMMC = 2;
const SKIN_NAME = 'Series 60';
const SKIN_FOLDER = `Z:\\private\\10207114\\import\\${SKIN_UID.toString(16)}\\`;

class Package extends CBase.extend('CAknsSrvSkinInformationPkg') {}

const { method, inert, declarations } = declareExports({
  RAknsSrvSession: Handle,
  TAknsPkgID: valueStruct({ number: int32, timestamp: int32 }),
});
const [SESSION, PACKAGE] = ['RAknsSrvSession', 'CAknsSrvSkinInformationPkg'] as const;

method('TAknsPkgID::CopyToDes(TDes16&) const', ({ number, timestamp }, into) => into.setText(`${number} ${timestamp}`));
method('TAknsPkgID::SetFromDesL(TDesC16 const&)', (id, { text }) => {
  if (text.trim() === '') throw new Leave(KErrArgument);
  const [number, timestamp = 0] = text
    .trim()
    .split(/\s+/, 2)
    .map((word) => Number.parseInt(word, 10));
  if (Number.isNaN(number + timestamp)) throw new Leave(KErrGeneral);
  id.value = { number, timestamp };
});

method(`${SESSION}::${SESSION}()`, (session) => void (session.handle = 0));
method(`${SESSION}::Close()`, (session) => session.close());
method(`${SESSION}::Connect(MAknsSkinChangeObserver*, int)`, (session) => {
  session.open(new Session());
  return KErrNone;
});
method(`${SESSION}::SetAllDefinitionSets(TAknsPkgID)`, (_session, { number, timestamp }) =>
  number === SKIN_UID && timestamp === 0 ? KErrNone : KErrNotFound,
);
method(`${SESSION}::EnumerateSkinPackagesL(TAknSkinSrvSkinPackageLocation)`, function* (_session, location, guest) {
  const packages = guest.cleanup.push(createFlatArrayL(guest, int32.size));
  if (location !== EAknsSrvMMC) {
    yield* packages.insertWordL(0, guest.cleanup.push(guest.createL(Package)).address);
    guest.cleanup.pop();
  }
  return guest.cleanup.popped(packages);
});
// The skin never changes.
inert(`${SESSION}::EnableSkinChangeNotify()`);
inert(`${SESSION}::DisableSkinChangeNotify()`);

method(`${PACKAGE}::~${PACKAGE}()`, () => {});
method(`${PACKAGE}::PID() const -> TAknsPkgID`, () => ({ number: SKIN_UID, timestamp: 0 }));
method(`${PACKAGE}::ColorSchemePID() const -> TAknsPkgID`, () => ({ number: 0, timestamp: 0 }));

for (const [getter, text] of [
  ['Name', SKIN_NAME],
  ['FullName', `${SKIN_FOLDER}series60skin.skn`],
  ['Directory', SKIN_FOLDER],
  ['IniFileDirectory', SKIN_FOLDER],
  ['IdleStateWallPaperImageFileName', ''],
  ['PinboarWallPaperImageFileName', ''],
] as const) {
  method(`${PACKAGE}::${getter}() const`, (_package, { runtime }) => runtime.area.literal(text));
}

for (const getter of [
  'HasIconset',
  'IsCopyable',
  'IsCorrupted',
  'IsDeletable',
  'IsSupportAnimBg',
  'ProtectionType',
  'IdleStateWallPaperImageIndex',
  'PinboardWallPaperImageIndex',
] as const) {
  method(`${PACKAGE}::${getter}() const`, () => 0);
}

export const library = new Library(declarations);
