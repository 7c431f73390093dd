// commonengine.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, GuestObject, int32, Library, pointerTo } from '../../../abi/index.js';
import { KErrNone, KErrNotSupported } from '../../../kernel/errors.js';
import { leaveIfError } from '../../../kernel/failures.js';
import { CoeEnv } from '../../cone/env.js';
import { localised } from '../../cone/resource-exports.js';
import { errorOf } from '../../efsrv/failures.js';
import { library as shared } from '../index.js';

const { sameAs, borrowed } = borrowFrom(shared);

for (const more of ['', 'int&, unsigned int&, ']) {
  const parameters = `(int, ${more}CTextResolver::TErrorContext)`;
  for (const member of ['ResolveError', 'ResolveErrorUnlimited'])
    sameAs(`CTextResolver::${member}${parameters}`, `CTextResolver::ResolveErrorString${parameters}`);
}

for (const start of ['IsValidPhoneNumber(TDesC16 const&', 'ParsePhoneNumber(TDes16&'])
  sameAs(`CommonPhoneParser::${start}, CommonPhoneParser::TPhoneNumberType)`, `CommonPhoneParser::${start}, int)`);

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

const { method, inert, declarations } = declareExports({ CCoeEnv: CoeEnv, RConeResourceLoader: ResourceLoader });

method('RConeResourceLoader::RConeResourceLoader(CCoeEnv&)', (loader, env) =>
  Object.assign(loader, { env, offset: 0 }),
);
method('RConeResourceLoader::Open(TBuf<256>&)', (loader, { text }) => loader.open(text));
method('RConeResourceLoader::OpenL(TBuf<256>&)', (loader, { text }) => void leaveIfError(loader.open(text)));
method('RConeResourceLoader::Close()', (loader) => {
  loader.env?.resources.remove(loader.offset);
  loader.offset = 0;
});

// The texts are not in a file here.
inert('CTextResolver::LoadCommonTextsL()');

export const library = new Library(borrowed, declarations);
