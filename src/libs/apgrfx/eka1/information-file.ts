// CApaAppInfoFileReader, and the icons that the application list hands out from the same files.
import { CBase, declareExports, type Guest, HostState, trap, TSize } from '../../../abi/index.js';
import { type AppInformation, readAif } from '../../../formats/aif/aif.js';
import { KErrCorrupt, KErrNone, KErrNotFound } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { nearestLanguageFile } from '../../../services/files/language-file.js';
import { fileNameOf, withoutExtension } from '../../../services/files/paths.js';
import { applicationsOf } from '../../../services/installer/instance.js';
import { captionIn } from '../../../services/installer/old-applications.js';
import { settingsOf } from '../../../services/settings.js';
import { copyCapability } from '../../apparc/app-info.js';
import { Fs } from '../../efsrv/session.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { decodingL } from '../../fbscli/files.js';
import { type AifIcon, iconsIn, iconsOf, nearestIcon } from '../aif-icons.js';
import { MaskedBitmap, newMaskedBitmapLC } from '../masked-bitmap.js';

const files = new HostState<{ readonly information: AppInformation; readonly name: string }>('CApaAppInfoFileReader');

class InformationReader extends CBase.extend('CApaAppInfoFileReader') {
  get information(): AppInformation {
    return files.of(this).information;
  }
}

/** The variant of an `.aif` that suits the phone's language. */
export function localisedAif({ client, guest }: Fs, name: string): string {
  return nearestLanguageFile(client.files, name, settingsOf(guest.kernel).language);
}

/** A UID of 0 stands for any application. */
export function openInformationLC(fs: Fs, path: string, uid: number): InformationReader {
  const { guest } = fs;
  const information = decodingL(() => readAif(fs.client.read(path)));
  if (uid !== 0 && information.uid !== uid) throw new Leave(KErrCorrupt);
  const reader = guest.createL(InformationReader);
  files.set(reader, { information, name: withoutExtension(fileNameOf(path)) });
  return guest.cleanup.push(reader);
}

function fill(bitmap: MaskedBitmap, [picture, mask]: AifIcon): void {
  bitmap.restore(picture);
  bitmap.mask?.restore(mask);
}

function installedIcons(guest: Guest, uid: number): AifIcon[] | undefined {
  const application = applicationsOf(guest.kernel).byUid(uid);
  return application && iconsOf(guest, application.path);
}

function report(bitmap: MaskedBitmap, icon: AifIcon | undefined): number {
  if (icon) fill(bitmap, icon);
  return icon ? KErrNone : KErrNotFound;
}

const { method, func, declarations } = declareExports({
  CApaAppInfoFileReader: InformationReader,
  CApaMaskedBitmap: MaskedBitmap,
  'CArrayFixFlat<TSize>': FixedArray,
  RFs: Fs,
});
export const informationFileExports = declarations;

func('CApaAppInfoFileReader::NewLC(RFs&, TDesC16 const&, TUid)', (fs, { text }, uid) =>
  openInformationLC(fs, text, uid),
);
func('CApaAppInfoFileReader::NewL(RFs&, TDesC16 const&, TUid)', (fs, { text }, uid, guest) =>
  guest.cleanup.popped(openInformationLC(fs, text, uid)),
);
method('CApaAppInfoFileReader::~CApaAppInfoFileReader()', () => {});
method('CApaAppInfoFileReader::Capability(TDes8&) const', (reader, target) =>
  copyCapability(target, reader.information),
);
method(
  'CApaAppInfoFileReader::CaptionL(TLanguage) -> TBuf<256>',
  (reader, language) => captionIn(reader.information, language) ?? files.of(reader).name,
);

method('CApaAppInfoFileReader::CreateMaskedBitmapL(int)', ({ information }, side, guest) => {
  const icon = nearestIcon(iconsIn(information), side);
  if (!icon) throw new Leave(KErrNotFound);
  const bitmap = newMaskedBitmapLC(guest);
  fill(bitmap, icon);
  return guest.cleanup.popped(bitmap);
});

func('AppInfoFileUtils::GetAifFileName(RFs const&, TDes16&)', (fs, name) => name.setText(localisedAif(fs, name.text)));

// The number is that of a size, from small to large. An application that has fewer gives its largest.
method('RApaLsSession::GetAppIcon(TUid, int, CApaMaskedBitmap&) const', (_session, uid, index, bitmap, guest) => {
  const icons = installedIcons(guest, uid)?.toSorted(([one], [other]) => one.width - other.width);
  return report(bitmap, icons?.[index] ?? icons?.at(-1));
});

method('RApaLsSession::GetAppIcon(TUid, TSize, CApaMaskedBitmap&) const', (_session, uid, size, bitmap, guest) => {
  const icons = installedIcons(guest, uid) ?? [];
  const exact = icons.find(([{ width, height }]) => width === size.width && height === size.height);
  return report(bitmap, exact ?? nearestIcon(icons, size.width));
});

method('RApaLsSession::GetAppIconSizes(TUid, CArrayFixFlat<TSize>&) const', function* (_session, uid, sizes, guest) {
  const icons = installedIcons(guest, uid);
  if (!icons) return KErrNotFound;
  sizes.reset();
  return yield* trap(guest, function* () {
    for (const [picture] of icons) guest.write(TSize, yield* sizes.expandL(sizes.count), picture);
  });
});
