// The utilities that convert into a bitmap: from a file, a descriptor or another bitmap.
import { declareExports, type Task } from '../../abi/index.js';
import { bitsPerPixel } from '../../graphics/display-mode.js';
import { type Frame, still } from '../../graphics/images/decode.js';
import { KErrArgument, KErrNotReady } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { filesFor } from '../fbscli/files.js';
import { paintFrame } from '../imageconversion/frames.js';
import { framesL } from './frames.js';
import { Utility } from './utility.js';

const PACKAGES = 'TMdaClipFormat*, TMdaPackage*, TMdaPackage*';

function* openL(utility: Utility, readL: () => readonly Frame[]): Task {
  yield* utility.close();
  utility.beginL('Open', () => void (utility.state.frames = readL()));
}

function convertL(utility: Utility, index: number, { shared }: FbsBitmap, mask?: FbsBitmap): void {
  const { frames } = utility.state;
  const sharedMask = mask?.shared;
  if (frames.length === 0) throw new Leave(KErrNotReady);
  utility.beginL('Convert', () => {
    if (!shared || !(index in frames)) throw new Leave(KErrArgument);
    paintFrame(utility.guest, frames[index].bitmap, shared.bitmap, sharedMask?.bitmap);
  });
}

const { method, declarations } = declareExports({
  CMdaImageDataReadUtility: Utility,
  CMdaImageFileToBitmapUtility: Utility,
  CMdaImageDescToBitmapUtility: Utility,
  CMdaImageBitmapToBitmapUtility: Utility,
  CFbsBitmap: FbsBitmap,
});
export const readingExports = declarations;

// The format is told from the contents, whatever the program says that it is.
method(`CMdaImageFileToBitmapUtility::OpenL(TDesC16 const&, ${PACKAGES})`, (utility, { text }) =>
  openL(utility, () => framesL(filesFor(utility.guest).read(text))),
);
method(`CMdaImageDescToBitmapUtility::OpenL(TDesC8 const&, ${PACKAGES})`, (utility, data) => {
  const bytes = data.bytes.slice();
  return openL(utility, () => framesL(bytes));
});
method('CMdaImageBitmapToBitmapUtility::OpenL(CFbsBitmap&)', (utility, { bitmap }) =>
  openL(utility, () => {
    if (!bitmap) throw new Leave(KErrArgument);
    return [still(bitmap, bitsPerPixel(bitmap.mode), bitmap.mode)];
  }),
);

for (const kind of ['CMdaImageDataReadUtility', 'CMdaImageBitmapToBitmapUtility'] as const) {
  method(`${kind}::ConvertL(CFbsBitmap&, int)`, (utility, target, index) => convertL(utility, index, target));
  method(`${kind}::ConvertL(CFbsBitmap&, CFbsBitmap&, int)`, (utility, target, mask, index) =>
    convertL(utility, index, target, mask),
  );
}
