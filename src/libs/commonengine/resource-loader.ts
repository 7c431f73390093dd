// RConeResourceLoader: how a DLL adds its own resource file to the application's.
import { declareExports, GuestObject, int32, pointerTo } from '../../abi/index.js';
import { KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { leaveIfError } from '../../kernel/failures.js';
import { CoeEnv } from '../cone/env.js';
import { localised } from '../cone/resource-exports.js';
import { errorOf } from '../efsrv/failures.js';

class ResourceLoader extends GuestObject.extend('RConeResourceLoader', {
  env: ['iEnv', pointerTo(() => CoeEnv)],
  offset: ['iResourceFileOffset', int32],
}) {
  /** A name with no drive is looked for on each of them. Returns an error code. */
  open(name: string): number {
    const env = this.env!;
    if (this.offset !== 0) return KErrNotSupported;
    return errorOf(() => {
      const { client } = env.fs;
      const places =
        name[1] === ':' ? [] : client.files.drives.map(({ letter }) => localised(env, `${letter}:${name}`));
      this.offset = env.addResourceFileL(places.find((path) => client.exists(path)) ?? localised(env, name));
      return KErrNone;
    });
  }
}

const { method, declarations } = declareExports({ CCoeEnv: CoeEnv, RConeResourceLoader: ResourceLoader });
export const resourceLoaderExports = declarations;

method('RConeResourceLoader::RConeResourceLoader(CCoeEnv&)', (loader, env) =>
  Object.assign(loader, { env, offset: 0 }),
);
method('RConeResourceLoader::Open(TBuf<256>&)', (loader, { text }) => loader.open(text));
method('RConeResourceLoader::OpenL(TBuf<256>&)', (loader, { text }) => void leaveIfError(loader.open(text)));
method('RConeResourceLoader::Close()', (loader) => {
  loader.env?.resources.remove(loader.offset);
  loader.offset = 0;
});
