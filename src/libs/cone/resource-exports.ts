// CCoeEnv's functions for reading resources, and RCoeResourceLoader.
import {
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  GuestObject,
  int32,
  newHeapDescriptorL,
  pointerTo,
  trap,
} from '../../abi/index.js';
import { KErrNotSupported, KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { nearestLanguageFile } from '../../services/files/language-file.js';
import { settingsOf } from '../../services/settings.js';
import { newTextArrayL } from '../bafl/descriptor-arrays.js';
import { allocResourceL } from '../bafl/resource-file.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { formatText } from '../euser/text/format-directives.js';
import { CoeEnv } from './env.js';

class ResourceLoader extends GuestObject.extend('RCoeResourceLoader', {
  env: ['iEnv', pointerTo(() => CoeEnv)],
  offset: ['iResourceFileOffset', int32],
}) {}

/** The file for the phone's language, or `name` itself if there is none. */
export function localised({ guest: { kernel } }: CoeEnv, name: string): string {
  return nearestLanguageFile(fileSystemOf(kernel), name, settingsOf(kernel).language);
}

/** Pushes a cell onto the cleanup stack and hands it on. */
export function pushed(buffer: Descriptor): Descriptor {
  buffer.guest.cleanup.pushCell(buffer.address);
  return buffer;
}

/** `CreateResourceReaderLC`, with a reader on the guest's stack unless one is given. */
export function openResourceLC(
  { guest, resources }: CoeEnv,
  id: number,
  reader: GuestResourceReader = guest.temporaryObject(GuestResourceReader),
): GuestResourceReader {
  return reader.setBuffer(pushed(allocResourceL(guest, resources.bytes(id))));
}

/** False, with the descriptor left empty, if the resource does not fit. */
function readInto({ resources }: CoeEnv, target: Descriptor, id: number): boolean {
  const bytes = resources.bytes(id);
  const fits = bytes.length <= target.maxLength * target.unitSize;
  target.setBytes(fits ? bytes : new Uint8Array());
  return fits;
}

function readIntoL(env: CoeEnv, target: Descriptor, id: number): void {
  if (!readInto(env, target, id)) throw new Leave(KErrOverflow);
}

function allocTextL({ guest, resources }: CoeEnv, id: number): Descriptor {
  return newHeapDescriptorL(guest, Des16, resources.text(id));
}

function openLoaderL(loader: ResourceLoader, name: Descriptor): void {
  if (!loader.env || loader.offset !== 0) throw new Leave(KErrNotSupported);
  name.setText(localised(loader.env, name.text));
  loader.offset = loader.env.addResourceFileL(name.text);
}

const { method, declarations } = declareExports({
  CCoeEnv: CoeEnv,
  RCoeResourceLoader: ResourceLoader,
  TResourceReader: GuestResourceReader,
});
export const resourceExports = declarations;

method('CCoeEnv::AddResourceFileL(TDesC16 const&)', (env, name) => env.addResourceFileL(name.text));
method('CCoeEnv::DeleteResourceFile(int)', ({ resources }, offset) => resources.remove(offset));
method('CCoeEnv::IsResourceAvailableL(int) const', ({ resources }, id) => resources.find(id) !== undefined);
method('CCoeEnv::CreateResourceReaderLC(TResourceReader&, int) const', (env, reader, id) =>
  openResourceLC(env, id, reader),
);
method('CCoeEnv::ReadResourceAsDes8(TDes8&, int) const', readInto);
method('CCoeEnv::ReadResourceAsDes16(TDes16&, int) const', readInto);
method('CCoeEnv::ReadResourceAsDes8L(TDes8&, int) const', readIntoL);
method('CCoeEnv::ReadResourceAsDes16L(TDes16&, int) const', readIntoL);
method('CCoeEnv::AllocReadResourceAsDes16L(int) const', allocTextL);
method('CCoeEnv::AllocReadResourceAsDes16LC(int) const', (env, id) => pushed(allocTextL(env, id)));
method('CCoeEnv::AllocReadResourceAsDes8L(int) const', (env, id, guest) =>
  allocResourceL(guest, env.resources.bytes(id)),
);
method('CCoeEnv::AllocReadResourceAsDes8LC(int) const', (env, id) => openResourceLC(env, id).resource);

method('CCoeEnv::ReadDesC16ArrayResourceL(int)', ({ resources }, id, guest) =>
  newTextArrayL(
    guest,
    resources.parse(id, (reader) => reader.array(() => reader.ltext())),
  ),
);
method('CCoeEnv::ReadDesC8ArrayResourceL(int)', ({ resources }, id, guest) =>
  newTextArrayL(
    guest,
    resources.parse(id, (reader) => reader.array(() => reader.ltext8())),
    Des8,
  ),
);

for (const name of ['Format128', 'Format256'] as const) {
  method(`CCoeEnv::${name}(TDes16&, int, ...)`, ({ resources }, target, id, values) =>
    target.setText(formatText(resources.text(id), values, target.unitSize)),
  );
}

method('RCoeResourceLoader::RCoeResourceLoader(CCoeEnv&)', (loader, env) => Object.assign(loader, { env, offset: 0 }));
method('RCoeResourceLoader::OpenL(TBuf<256>&)', openLoaderL);
method('RCoeResourceLoader::Open(TBuf<256>&)', (loader, name, guest) => trap(guest, () => openLoaderL(loader, name)));

method('RCoeResourceLoader::Close()', (loader) => {
  loader.env?.resources.remove(loader.offset);
  loader.offset = 0;
});
