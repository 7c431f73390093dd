// CAknContextPane: the icon in the status pane.
import { declareExports, HostState, inherited, type Task } from '../../../abi/index.js';
import { applicationPicture } from '../../aknicon/application-icon.js';
import { createIconFromL, createIconL, type Icon } from '../../aknicon/icon.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { statusModelOf } from '../../eikcoctl/application/status-model.js';
import { EikImage } from '../../eikcoctl/image.js';
import { type IconReference, readIcon } from '../../eikcore/resource-structures.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { AknControl } from '../akn-control.js';
import { detachedIcon } from './pictures.js';
import { PAINTED_BY_STATUS_PANE } from './title-pane.js';

/** It has none while it shows the application's own icon, until it is asked for one. */
const images = new HostState<EikImage | null>('CAknContextPane');

export class ContextPane extends AknControl.extend('CAknContextPane') {
  /** With no picture, it shows the default. */
  *show(image: EikImage | null): Task {
    images.set(this, image);
    const icon = image ? yield* detachedIcon(image.bitmap, image.mask) : undefined;
    const model = statusModelOf(this);
    model?.update({ contextIcon: icon ?? model.defaults.icon });
  }

  /** It takes the image over, and deletes the one that it had. */
  *adopt(image: EikImage | null): Task {
    const old = images.find(this);
    yield* this.show(image);
    if (old?.address !== image?.address) yield* this.guest.delete(old);
  }

  /** It takes the bitmaps over. */
  *adoptBitmapsL({ bitmap, mask }: Record<keyof Icon, FbsBitmap | null>): Task {
    const image = images.find(this) ?? this.guest.createL(EikImage).construct();
    yield* image.replace(bitmap, mask);
    yield* this.show(image);
  }

  /** A reference with no file is no picture. */
  loadL({ file, bitmap, mask }: IconReference): Task {
    return file === '' ? this.adopt(null) : this.adoptBitmapsL(createIconL(this.guest, file, bitmap, mask));
  }

  *imageL(): Task<EikImage> {
    const { guest } = this;
    if (!images.find(this)) {
      const picture = yield* applicationPicture(guest, guest.process.identity.uids[2]);
      yield* this.adoptBitmapsL(createIconFromL(guest, true, picture));
    }
    return images.of(this)!;
  }
}

const readPictureL = (pane: ContextPane, reader: GuestResourceReader): Task => pane.loadL(reader.read(readIcon));
const clear = (pane: ContextPane): Task => pane.adopt(null);

const { method, declarations } = declareExports({
  CAknContextPane: ContextPane,
  CEikImage: EikImage,
  CFbsBitmap: FbsBitmap,
  TResourceReader: GuestResourceReader,
});

method('CAknContextPane::CAknContextPane()', (pane) => pane.construct());
method('CAknContextPane::~CAknContextPane()', (pane, guest) => guest.delete(images.find(pane)));
method('CAknContextPane::ConstructL()', clear);
method('CAknContextPane::SetPictureToDefaultL()', clear);
method('CAknContextPane::ConstructFromResourceL(TResourceReader&)', readPictureL);
method('CAknContextPane::SetFromResourceL(TResourceReader&)', readPictureL);
method('CAknContextPane::SetPicture(CFbsBitmap const*, CFbsBitmap const*)', (pane, bitmap, mask) =>
  pane.adoptBitmapsL({ bitmap, mask }),
);
method('CAknContextPane::SetPictureFromFileL(TDesC16 const&, int, int)', (pane, { text }, bitmap, mask) =>
  pane.loadL({ file: text, bitmap, mask }),
);
method('CAknContextPane::SetPicture(CEikImage*)', (pane, image) => pane.adopt(image));
method('CAknContextPane::Picture() const', (pane) => pane.imageL());
method('CAknContextPane::SwapPicture(CEikImage*)', function* (pane, image) {
  const old = yield* pane.imageL();
  yield* pane.show(image);
  return old;
});

export const contextPaneExports = [
  ...declarations,
  ...inherited('CAknContextPane', ...PAINTED_BY_STATUS_PANE, 'MopSupplyObject(TTypeUid)'),
];
