// CAknContextPane: the icon in the status pane.
import { declareExports, HostState, inherited, type Task } from '../../../abi/index.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { statusModelOf } from '../../eikcoctl/application/status-model.js';
import { readIcon } from '../../eikcore/resource-structures.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { AknControl } from '../akn-control.js';
import { OwnedPicture } from './pictures.js';
import { PAINTED_BY_STATUS_PANE } from './title-pane.js';

const pictures = new HostState<OwnedPicture>('CAknContextPane');

export class ContextPane extends AknControl.extend('CAknContextPane') {
  get picture(): OwnedPicture {
    return pictures.find(this) ?? pictures.set(this, new OwnedPicture(this.guest));
  }

  /** Makes the change, then shows its result. With no picture that is the default. */
  *show(change: Task): Task {
    yield* change;
    const model = statusModelOf(this);
    model?.update({ contextIcon: this.picture.icon ?? model.defaults.icon });
  }
}

function readPictureL(pane: ContextPane, reader: GuestResourceReader): Task {
  return pane.show(pane.picture.loadL(reader.read(readIcon)));
}

function clear(pane: ContextPane): Task {
  return pane.show(pane.picture.adopt());
}

const { method, declarations } = declareExports({
  CAknContextPane: ContextPane,
  CFbsBitmap: FbsBitmap,
  TResourceReader: GuestResourceReader,
});

method('CAknContextPane::CAknContextPane()', (pane) => pane.construct());
method('CAknContextPane::~CAknContextPane()', (pane) => pane.picture.adopt());
method('CAknContextPane::ConstructL()', clear);
method('CAknContextPane::SetPictureToDefaultL()', clear);
method('CAknContextPane::ConstructFromResourceL(TResourceReader&)', readPictureL);
method('CAknContextPane::SetFromResourceL(TResourceReader&)', readPictureL);
method('CAknContextPane::SetPicture(CFbsBitmap const*, CFbsBitmap const*)', (pane, bitmap, mask) =>
  pane.show(pane.picture.adopt(bitmap, mask)),
);
method('CAknContextPane::SetPictureFromFileL(TDesC16 const&, int, int)', (pane, { text }, bitmap, mask) =>
  pane.show(pane.picture.loadL({ file: text, bitmap, mask })),
);

export const contextPaneExports = [
  ...declarations,
  ...inherited('CAknContextPane', ...PAINTED_BY_STATUS_PANE, 'MopSupplyObject(TTypeUid)'),
];
