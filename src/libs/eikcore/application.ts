// CEikApplication: finds an application's resource file, caption and ini file.
import { declareExports, Des16, inherited, int32, pointerTo, type Task, trap } from '../../abi/index.js';
import { KErrCorrupt, KErrEof, KErrNone } from '../../kernel/errors.js';
import { leaveIfError } from '../../kernel/failures.js';
import { fileNameOf, withoutExtension } from '../../services/files/paths.js';
import type { Application } from '../../services/installer/application-registry.js';
import { applicationsOf } from '../../services/installer/instance.js';
import { copyCapability } from '../apparc/app-info.js';
import { ApaApplication, ApaProcess, TFileName } from '../apparc/application.js';
import { reservedSlots } from '../cone/defaults.js';
import { CoeEnv, coeEnvOf } from '../cone/env.js';
import { localised } from '../cone/resource-exports.js';
import { privatePath } from '../efsrv/data-cage.js';
import { joinName, parseName } from '../efsrv/file-name.js';
import { Parse } from '../efsrv/parse.js';
import { Fs, SYSTEM_DRIVE } from '../efsrv/session.js';
import { DictionaryFile } from '../estor/dictionaries.js';

const DEFAULT_NAME_RESOURCE = 2;
const MAX_CAPTION_LENGTH = 256;

export class EikApplication extends ApaApplication.extend('CEikApplication', {
  env: ['iCoeEnv', pointerTo(() => CoeEnv)],
  resourceOffset: ['iResourceFileOffset', int32],
  process: ['iProcess', pointerTo(() => ApaProcess)],
  caption: ['iCaption', Des16],
}) {
  *registered(): Task<Application | undefined> {
    return applicationsOf(this.guest.kernel).byUid(yield* this.uid());
  }

  /** The executable's name without folder or extension. */
  *bareName(): Task<string> {
    return withoutExtension(fileNameOf(yield* this.fullName()));
  }

  /** Among the resources on the executable's drive, or beside an `.app`; in the phone's language. */
  *companionFile(extension: string): Task<string> {
    const path = yield* this.fullName();
    const stem =
      this.guest.abi === 'eka1'
        ? withoutExtension(path)
        : `${path.slice(0, 2)}\\Resource\\Apps\\${yield* this.bareName()}`;
    return localised(coeEnvOf(this.guest), stem + extension);
  }

  /** Where its settings and its default document go, whichever drive it is installed on. */
  *dataFolder(): Task<string> {
    const { abi, process } = this.guest;
    return `${SYSTEM_DRIVE}:${abi === 'eka1' ? `\\System\\Apps\\${yield* this.bareName()}\\` : privatePath(process)}`;
  }

  get defaultDocumentName(): string {
    const { guest, resourceOffset } = this;
    return resourceOffset === 0 ? '' : coeEnvOf(guest).resources.text(resourceOffset + DEFAULT_NAME_RESOURCE);
  }

  *iniFileName(): Task<string> {
    return `${yield* this.dataFolder()}${yield* this.bareName()}.ini`;
  }

  /** `CEikApplication::PreDocConstructL`. */
  *prepareL(): Task {
    const env = coeEnvOf(this.guest);
    const resourceFile = yield* this.callVirtualFor(TFileName, 'ResourceFileName');
    if (resourceFile !== '' && env.fs.client.exists(resourceFile))
      this.resourceOffset = env.addResourceFileL(resourceFile);
    this.caption.setText((yield* this.registered())?.caption ?? (yield* this.bareName()));
  }
}

const { method, declarations } = declareExports({
  CApaProcess: ApaProcess,
  CEikApplication: EikApplication,
  RFs: Fs,
  TParse: Parse,
});

method('CEikApplication::CEikApplication()', (application, guest) => {
  application.env = coeEnvOf(guest);
  application.caption.constructBuffer(MAX_CAPTION_LENGTH);
});

method('CEikApplication::~CEikApplication()', ({ env, resourceOffset }) => env?.resources.remove(resourceOffset));
method('CEikApplication::PreDocConstructL()', (application) => application.prepareL());
method('CEikApplication::ResourceFileName() const -> TBuf<256>', (application) => application.companionFile('.rsc'));
method('CEikApplication::BitmapStoreName() const -> TBuf<256>', (application) => application.companionFile('.mbm'));

method('CEikApplication::CreateDocumentL(CApaProcess*)', (application, process) => {
  application.process = process;
  return application.callVirtual('CreateDocumentL()');
});

method('CEikApplication::Capability(TDes8&) const', function* (application, capability) {
  copyCapability(capability, (yield* application.registered())?.registration);
});

method('CEikApplication::GetDefaultDocumentFileName(TBuf<256>&) const', ({ defaultDocumentName: given }, name) => {
  name.setText(given === '' ? '' : joinName(parseName(given, name.text)));
});

method('CEikApplication::SetToIniFileNameL(TParse&) const', function* (application, parser) {
  parser.set(yield* application.iniFileName());
});

// An ini file that has been damaged is replaced by an empty one.
method('CEikApplication::OpenIniFileLC(RFs&) const', function* (application, fs, guest) {
  const [name, uid] = [yield* application.iniFileName(), yield* application.uid()];
  fs.client.ensureDirectory(name);
  let file: DictionaryFile | undefined;
  const error = yield* trap(guest, () => void (file = guest.cleanup.popped(DictionaryFile.openLC(fs, name, uid))));
  if (file && error === KErrNone) return guest.cleanup.push(file);
  if (error !== KErrCorrupt && error !== KErrEof) leaveIfError(error);
  fs.client.delete(name);
  return DictionaryFile.openLC(fs, name, uid);
});

export const applicationExports = [
  ...declarations,
  ...inherited('CEikApplication', 'NewAppServerL(CApaAppServer*&)'),
  ...reservedSlots('CEikApplication::CEikApplication_Reserved', 1, 2),
];
