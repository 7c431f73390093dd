// CPAlbImageRecognizer: what kind of picture a file holds.
import { CBase, declareExports, HostState } from '../../abi/index.js';
import { type AnyFormat, anyFormatOf } from '../../graphics/images/any-format.js';
import { KErrNone } from '../../kernel/errors.js';
import { errorOf } from '../efsrv/failures.js';
import { filesFor } from '../fbscli/files.js';
import { frameInfoOf } from '../imageconversion/frame-info.js';
import { framesL, TFrameInfo } from '../mediaclientimage/frames.js';

export const PICTURE_FORMATS: readonly string[] = ['wbmp', 'ota'];
/** In the order of `EImageFormatId`. */
const FORMAT_IDS = ['png', 'tiff', 'gif', 'mbm', 'bmp', 'jpeg', 'wbmp', 'ota', 'wmf', 'upf'];
const [KImageFormatUnknown, KImageFormatERROR] = [10, 11];
const [ENotMatched, EByName, EBySignature] = [0, 1, 2];
const MIME_TYPES: Record<AnyFormat, string> = {
  bmp: 'image/x-bmp',
  gif: 'image/gif',
  jpeg: 'image/jpeg',
  mbm: 'image/x-epoc-mbm',
  ota: 'image/vnd.nokia.ota-bitmap',
  png: 'image/png',
  wbmp: 'image/vnd.wap.wbmp',
};

class Recognizer extends CBase.extend('CPAlbImageRecognizer') {}

const lastFormats = new HostState<AnyFormat | undefined>('CPAlbImageRecognizer');
const isPictureId = (id: number): boolean => PICTURE_FORMATS.includes(FORMAT_IDS[id]);

const { method, func, declarations } = declareExports({ CPAlbImageRecognizer: Recognizer, TFrameInfo });
export const recognizerExports = declarations;

func('CPAlbImageRecognizer::NewL()', (guest) => guest.createL(Recognizer));
method('CPAlbImageRecognizer::~CPAlbImageRecognizer()', () => {});

method('CPAlbImageRecognizer::TryRecognizeL(TDesC16 const&)', (self, { text }, guest) => {
  lastFormats.delete(self);
  if (errorOf(() => lastFormats.set(self, anyFormatOf(filesFor(guest).read(text)))) !== KErrNone)
    return KImageFormatERROR;
  const format = lastFormats.find(self);
  return format ? FORMAT_IDS.indexOf(format) : KImageFormatUnknown;
});
method('CPAlbImageRecognizer::MimeString()', (self, { runtime }) => {
  const format = lastFormats.find(self);
  return runtime.area.literal(format ? MIME_TYPES[format] : '', 'latin1');
});
method('CPAlbImageRecognizer::MatchMethod() const', (self) => {
  const format = lastFormats.find(self);
  return !format ? ENotMatched : PICTURE_FORMATS.includes(format) ? EByName : EBySignature;
});
method('CPAlbImageRecognizer::IsPicture(int)', (_self, id) => isPictureId(id));
method('CPAlbImageRecognizer::IsImage(int)', (_self, id) => id in FORMAT_IDS && !isPictureId(id));

method('CPAlbImageRecognizer::FileInfoL(TDesC16 const&, TTime&, int&)', (_self, { text }, time, size, guest) =>
  errorOf(() => {
    const entry = filesFor(guest).entry(text);
    [time.value, size.value] = [entry.modified, entry.size];
  }),
);
method('CPAlbImageRecognizer::FrameInfoL(TDesC16 const&, TFrameInfo&)', (_self, { text }, info, guest) => {
  info.value = frameInfoOf(framesL(filesFor(guest).read(text))[0]);
});
