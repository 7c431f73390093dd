// What an application and its UI had in Uikon before Symbian 9 dropped it or moved it to Avkon.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports } from '../../../abi/index.js';
import { withoutExtension } from '../../../services/files/paths.js';
import { localisedAif, openInformationLC } from '../../apgrfx/eka1/information-file.js';
import { MaskedBitmap } from '../../apgrfx/masked-bitmap.js';
import { joinName, parseName } from '../../efsrv/file-name.js';
import { library as avkon } from '../../avkon/index.js';
import { coeEnvOf } from '../../cone/env.js';
import { GulIcon } from '../../egul/icon.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { EikApplication } from '../application.js';

const { sameAs, moved, borrowed } = borrowFrom(avkon);

moved(
  'CEikAppUi',
  'CAknAppUiBase',
  'EventMonitor() const',
  'IsFaded() const',
  'IsForeground() const',
  'IsFullScreenApp() const',
  'IsPartialForeground() const',
  'KeySounds() const',
  'SetFullScreenApp(int)',
);
sameAs('CEikonEnv::AvkonColor(int)', 'CAknEnv::AvkonColor(int)');

const { method, func, declarations } = declareExports({
  CApaMaskedBitmap: MaskedBitmap,
  CEikApplication: EikApplication,
});

method('CEikApplication::OpenAppInfoFileLC() const', function* (application, guest) {
  const { fs } = coeEnvOf(guest);
  const path = localisedAif(fs, `${withoutExtension(yield* application.fullName())}.aif`);
  return openInformationLC(fs, path, yield* application.uid());
});

method('CEikApplication::GetDefaultDocumentFileName(TBuf<256>&) const', function* (application, name) {
  const given = application.defaultDocumentName;
  name.setText(given === '' ? '' : joinName(parseName(given, name.text || (yield* application.dataFolder()))));
});

func('CEikonEnv::CreateIconFromMaskedBitmapL(CApaMaskedBitmap const&)', (source, guest) => {
  const icon = guest.cleanup.push(GulIcon.createL(guest));
  for (const [part, original] of [
    ['bitmap', source],
    ['mask', source.mask],
  ] as const) {
    const copy = (icon[part] = guest.createL(FbsBitmap));
    if (original?.shared) copy.attach(original.shared);
  }
  return guest.cleanup.popped(icon);
});

export const applicationExports = [...borrowed, ...declarations];
