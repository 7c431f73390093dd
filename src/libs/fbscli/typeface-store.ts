// CFbsTypefaceStore, and the font functions that every graphics device shares with it.
import { bool32, CBase, declareExports, GuestObject, HostState, int32, type Ref, type Task } from '../../abi/index.js';
import { ASCENT_IN_EMS, DESCENT_IN_EMS, LARGEST_FONT_SIZE } from '../../graphics/fonts/font.js';
import type { FontStore } from '../../graphics/fonts/font.js';
import { type Density, pixelsToTwips, twipsToPixels } from '../../graphics/twips.js';
import { KErrNoMemory, KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { isEarlySeries60 } from '../../kernel/hardware.js';
import { displayOf } from '../../services/display/instance.js';
import { errorOf } from '../efsrv/failures.js';
import { bitmapFontNamed } from '../gdi/bitmap-fonts.js';
import { matchFont, SMALLEST_SIZE, typefaceFlags, typefaceNames } from '../gdi/font-matching.js';
import { GuestFontSpec, Typeface } from '../gdi/font-spec.js';
import { fontStates } from '../gdi/font.js';
import { implementedBy } from '../gdi/shared-exports.js';
import { decodingL, filesFor } from './files.js';
import { createFont } from './font.js';

const EAntiAliasedGlyphBitmap = 2;

/** How many times each font that a store or device has handed out is in use, by address. */
const lentFonts = new HostState<Map<number, number>>('typeface store');

/** A typeface store, or a device, which has one inside it. */
export class FontSource extends CBase.extend('CTypefaceStore') {
  get fonts(): FontStore {
    return displayOf(this.guest.kernel).fonts;
  }

  get density(): Density {
    return this.guest.kernel.hardware;
  }

  get names(): string[] {
    return typefaceNames(this.fonts, this.guest.kernel.hardware);
  }

  /** The least and greatest heights of a typeface, in pixels. It has every height between. */
  heightsOf(typeface: number): [least: number, most: number] {
    const only = isEarlySeries60(this.guest.kernel.hardware) && bitmapFontNamed(this.names[typeface] ?? '');
    return only ? [only.height, only.height] : [SMALLEST_SIZE, LARGEST_FONT_SIZE];
  }

  listedHeight(typeface: number, index: number): number {
    const [least, most] = this.heightsOf(typeface);
    return Math.min(most, least + Math.max(0, index));
  }

  private get lent(): Map<number, number> {
    return lentFonts.find(this) ?? lentFonts.set(this, new Map());
  }

  /** `pixels` is the design height. Returns an error code. */
  lend(result: Ref<number>, spec: GuestFontSpec, pixels: number): number {
    const matched = matchFont(this.fonts, spec.description, pixels, this.guest.kernel.hardware);
    const same = [...this.lent.keys()].find((address) => {
      const other = fontStates.find(new GuestObject(this.guest, address));
      return other?.font === matched.font && other.baselineOffset === matched.baselineOffset;
    });
    const address = same ?? createFont(this.guest, matched)?.address ?? 0;
    result.value = address;
    if (address === 0) return KErrNoMemory;
    this.lent.set(address, (this.lent.get(address) ?? 0) + 1);
    return KErrNone;
  }

  /** A font that came from elsewhere is left alone. */
  *release(font: GuestObject | null): Task {
    const uses = font && this.lent.get(font.address);
    if (!uses) return;
    if (uses > 1) this.lent.set(font.address, uses - 1);
    else if (this.lent.delete(font.address)) yield* this.guest.delete(font);
  }

  *releaseAll(): Task {
    for (const address of this.lent.keys()) yield* this.guest.delete(new GuestObject(this.guest, address));
    this.lent.clear();
  }
}

class TypefaceSupport extends GuestObject.extend('TTypefaceSupport', {
  typeface: ['iTypeface', Typeface],
  heightCount: ['iNumHeights', int32],
  leastTwips: ['iMinHeightInTwips', int32],
  mostTwips: ['iMaxHeightInTwips', int32],
  isScalable: ['iIsScalable', bool32],
}) {}

const TYPES = { CTypefaceStore: FontSource, TFontSpec: GuestFontSpec, TTypefaceSupport: TypefaceSupport };

const shared = declareExports(TYPES);
/** For `implementedBy`. */
export const fontSourceExports = shared.declarations;

const designHeightWithin = (maxHeight: number): number => Math.floor(maxHeight / (ASCENT_IN_EMS + DESCENT_IN_EMS));

for (const [unit, toPixels] of [
  ['Pixels', (pixels: number): number => pixels],
  ['Twips', twipsToPixels],
] as const) {
  for (const measure of ['', 'ToDesignHeight'] as const) {
    shared.method(`CTypefaceStore::GetNearestFont${measure}In${unit}(CFont*&, TFontSpec const&)`, (self, font, spec) =>
      self.lend(font, spec, toPixels(spec.height, self.density)),
    );
  }
  shared.method(
    `CTypefaceStore::GetNearestFontToMaxHeightIn${unit}(CFont*&, TFontSpec const&, int)`,
    (self, font, spec, most) =>
      self.lend(
        font,
        spec,
        most > 0 ? designHeightWithin(toPixels(most, self.density)) : toPixels(spec.height, self.density),
      ),
  );
}
shared.method('CTypefaceStore::NumTypefaces() const', ({ names }) => names.length);
shared.method('CTypefaceStore::FontHeightInPixels(int, int) const', (self, typeface, index) =>
  self.listedHeight(typeface, index),
);
shared.method('CTypefaceStore::FontHeightInTwips(int, int) const', (self, typeface, index) =>
  pixelsToTwips(self.listedHeight(typeface, index), self.density),
);
shared.method('CTypefaceStore::TypefaceSupport(TTypefaceSupport&, int) const', (self, support, index) => {
  const name = self.names[index] as string | undefined;
  if (name === undefined) return;
  support.typeface.setName(name);
  support.typeface.flags = typefaceFlags(name);
  const [least, most] = self.heightsOf(index);
  support.heightCount = most - least + 1;
  support.leastTwips = pixelsToTwips(least, self.density);
  support.mostTwips = pixelsToTwips(most, self.density);
  support.isScalable = most > least;
});
shared.method('CTypefaceStore::AddFile(TDesC16 const&, int&)', addFile);
// A typeface stays for as long as the phone runs.
shared.inert('CTypefaceStore::RemoveFile(int)');

function addFile(self: FontSource, name: { text: string }, id: Ref<number>): number {
  return errorOf(() => {
    const bytes = filesFor(self.guest).read(name.text);
    decodingL(() => self.fonts.add(bytes), KErrNotSupported);
    id.value = self.fonts.addedNames.length;
  });
}

const releasing = declareExports(TYPES);
/** For `implementedBy`, and for gdi's own `CTypefaceStore`. */
export const releaseFontExports = releasing.declarations;

releasing.method('CTypefaceStore::ReleaseFont(CFont*)', (self, font) => self.release(font));

class FbsTypefaceStore extends FontSource.extend('CFbsTypefaceStore') {}

const { method, func, inert, declarations } = declareExports({ CFbsTypefaceStore: FbsTypefaceStore });

func('CFbsTypefaceStore::NewL(CGraphicsDevice*)', (_device, guest) => guest.createL(FbsTypefaceStore));
method('CFbsTypefaceStore::~CFbsTypefaceStore()', (store) => store.releaseAll());
method('CFbsTypefaceStore::InstallFile(TDesC16 const&, int&)', addFile);
method('CFbsTypefaceStore::DefaultBitmapType() const', () => EAntiAliasedGlyphBitmap);
// No font file is kept open, and nothing is cached by twips.
inert('CFbsTypefaceStore::RemoveFontFileLocksL()');
inert('CFbsTypefaceStore::RemoveFontFileLocksL(TDesC16 const&)');
inert('CFbsTypefaceStore::RemoveFontFileLocksL(TDesC16 const&, int)');
inert('CFbsTypefaceStore::ReleaseTwipsCache()');
inert('CFbsTypefaceStore::SetDefaultLanguageForMetrics(TLanguage) const');

export const typefaceStoreExports = [...declarations, ...implementedBy('CFbsTypefaceStore', fontSourceExports)];
