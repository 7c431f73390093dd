// TApaAppInfo and TApaEmbeddabilityFilter: what the application list hands out and is asked with.
import { declareExports, type Descriptor, descriptorHeader, EBuf, GuestObject, uint32 } from '../../abi/index.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import type { AppRegistration } from '../../formats/rsc/app-info.js';
import { TFileName } from './application.js';

const MAX_GROUP_NAME_LENGTH = 16;

export class AppInfo extends GuestObject.extend('TApaAppInfo', {
  uid: ['iUid', uint32],
  path: ['iFullName', TFileName],
  caption: ['iCaption', TFileName],
  shortCaption: ['iShortCaption', TFileName],
}) {
  set({ uid, path, caption, shortCaption }: Pick<AppInfo, 'uid' | 'path' | 'caption' | 'shortCaption'>): void {
    Object.assign(this, { uid, path, caption, shortCaption });
  }
}

export class EmbeddabilityFilter extends GuestObject.extend('TApaEmbeddabilityFilter', {
  flags: ['iEmbeddabilityFlags', uint32],
}) {
  matches(embeddability: number): boolean {
    return (this.flags & (1 << embeddability)) !== 0;
  }
}

/** Fills a `TApaAppCapabilityBuf`, which older programs make shorter. */
export function copyCapability(target: Descriptor, registration: Partial<AppRegistration> | undefined): void {
  const {
    embeddability = 0,
    supportsNewFile = false,
    hidden = false,
    launchesInBackground = false,
    groupName = '',
    attributes = 0,
  } = registration ?? {};
  const group = groupName.slice(0, MAX_GROUP_NAME_LENGTH);
  const bytes = new ByteWriter()
    .words([embeddability, supportsNewFile, hidden, launchesInBackground].map(Number))
    .words([descriptorHeader(EBuf, group.length), MAX_GROUP_NAME_LENGTH])
    .utf16(group.padEnd(MAX_GROUP_NAME_LENGTH, '\0'))
    .words([attributes, 0]);
  target.setBytes(bytes.finish().subarray(0, target.maxLength));
}

const { method, declarations } = declareExports({ TApaAppInfo: AppInfo, TApaEmbeddabilityFilter: EmbeddabilityFilter });
export const appInfoExports = declarations;

method('TApaAppInfo::TApaAppInfo()', (info) => info.set({ uid: 0, path: '', caption: '', shortCaption: '' }));
method('TApaAppInfo::TApaAppInfo(TUid, TBuf<256> const&, TBuf<256> const&)', (info, uid, path, caption) =>
  info.set({ uid, path: path.text, caption: caption.text, shortCaption: caption.text }),
);
method(
  'TApaAppInfo::TApaAppInfo(TUid, TBuf<256> const&, TBuf<256> const&, TBuf<256> const&)',
  (info, uid, path, caption, short) =>
    info.set({ uid, path: path.text, caption: caption.text, shortCaption: short.text }),
);

method('TApaEmbeddabilityFilter::TApaEmbeddabilityFilter()', (filter) => void (filter.flags = 0));
method(
  'TApaEmbeddabilityFilter::AddEmbeddability(TApaAppCapability::TEmbeddability)',
  (filter, kind) => void (filter.flags |= 1 << kind),
);
method('TApaEmbeddabilityFilter::MatchesEmbeddability(TApaAppCapability::TEmbeddability) const', (filter, kind) =>
  filter.matches(kind),
);
