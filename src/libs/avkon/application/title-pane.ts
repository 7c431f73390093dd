// CAknTitlePane: the title in the status pane.
import {
  declareExports,
  Des16,
  type Descriptor,
  GuestObject,
  HostState,
  inherited,
  newHeapDescriptorL,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { doNothing } from '../../cone/defaults.js';
import { statusModelOf } from '../../eikcoctl/application/status-model.js';
import { readIcon } from '../../eikcore/resource-structures.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { AknControl } from '../akn-control.js';
import { OwnedPicture } from './pictures.js';

const MOST_ROWS = 2;
const EAknTitlePaneTapped = 0;

const pictures = new HostState<OwnedPicture>('CAknTitlePane');

class TitleObserver extends GuestObject.extend('MAknTitlePaneObserver') {}

/** The members of a control that the status pane paints and lays out for it. */
export const PAINTED_BY_STATUS_PANE = [
  'Draw(TRect const&) const',
  'SizeChanged()',
  'CountComponentControls() const',
  'ComponentControl(int) const',
  'HandleResourceChange(int)',
  'HandlePointerEventL(TPointerEvent const&)',
  'ExtensionInterface(TUid)',
];

export class TitlePane extends AknControl.extend('CAknTitlePane', {
  /** Inline code reads `Text` from this. */
  text: ['iTitleText', pointerTo(() => Des16)],
}) {
  setTextL(text: string): void {
    this.adoptText(newHeapDescriptorL(this.guest, Des16, text));
  }

  adoptText(text: Descriptor | null): void {
    if (this.text?.address !== text?.address) this.guest.heap.free(this.text?.address ?? 0);
    this.text = text;
    const model = statusModelOf(this);
    model?.update({
      title: text?.text ?? '',
      titlePicture: model.titlePicture?.isSmall ? model.titlePicture : undefined,
    });
  }

  get picture(): OwnedPicture {
    return pictures.find(this) ?? pictures.set(this, new OwnedPicture(this.guest));
  }

  /** Makes the change to the picture, then shows it. */
  *show(change: Task, isSmall: boolean = false, isVisible: boolean = true): Task {
    yield* change;
    const { icon } = this.picture;
    statusModelOf(this)?.update({ titlePicture: icon && isVisible ? { icon, isSmall } : undefined });
  }

  setDefaultTextL(): void {
    this.setTextL(statusModelOf(this)?.defaults.title ?? '');
  }
}

function* readTitleL(pane: TitlePane, reader: GuestResourceReader): Task {
  const { text, icon } = reader.read((fields) => ({ text: fields.ltext(), icon: readIcon(fields) }));
  if (text === '') pane.setDefaultTextL();
  else pane.setTextL(text);
  if (text === '') yield* pane.show(pane.picture.loadL(icon));
}

const { method, inert, declarations } = declareExports({
  CAknTitlePane: TitlePane,
  CFbsBitmap: FbsBitmap,
  MAknTitlePaneObserver: TitleObserver,
  TResourceReader: GuestResourceReader,
});

method('CAknTitlePane::CAknTitlePane()', (pane) => pane.construct());
method('CAknTitlePane::~CAknTitlePane()', ({ text, picture }, guest) => {
  guest.heap.free(text?.address ?? 0);
  return picture.adopt();
});
method('CAknTitlePane::ConstructL()', (pane) => pane.setDefaultTextL());
method('CAknTitlePane::ConstructFromResourceL(TResourceReader&)', readTitleL);
method('CAknTitlePane::SetFromResourceL(TResourceReader&)', readTitleL);
method('CAknTitlePane::SetTextL(TDesC16 const&)', (pane, { text }) => pane.setTextL(text));
method('CAknTitlePane::SetTextL(TDesC16 const&, int)', (pane, { text }) => pane.setTextL(text));
method('CAknTitlePane::SetText(HBufC16*)', (pane, text) => pane.adoptText(text));
method('CAknTitlePane::SetText(HBufC16*, int)', (pane, text) => pane.adoptText(text));
method('CAknTitlePane::SetTextToDefaultL()', (pane) => pane.setDefaultTextL());
method('CAknTitlePane::MaxNumberOfVisibleTextRows() const', () => MOST_ROWS);
method('CAknTitlePane::SetPicture(CFbsBitmap const*, CFbsBitmap const*)', (pane, bitmap, mask) =>
  pane.show(pane.picture.adopt(bitmap, mask)),
);
method('CAknTitlePane::SetSmallPicture(CFbsBitmap const*, CFbsBitmap const*, int)', (pane, bitmap, mask, isVisible) =>
  pane.show(pane.picture.adopt(bitmap, mask), true, isVisible !== 0),
);
method('CAknTitlePane::SetPictureFromFileL(TDesC16 const&, int, int)', (pane, { text }, bitmap, mask) =>
  pane.show(pane.picture.loadL({ file: text, bitmap, mask })),
);
method('CAknTitlePane::SetTitlePaneObserver(MAknTitlePaneObserver*)', (pane, observer) =>
  statusModelOf(pane)?.update({
    onTitleTap: observer ? () => observer.callVirtual('HandleTitlePaneEventL', EAknTitlePaneTapped) : undefined,
  }),
);
// Not modelled: the limit is ignored, and a title that does not fit one row takes two.
inert('CAknTitlePane::SetNumberOfVisibleTextRows(int)');

export const titlePaneExports = [
  ...declarations,
  ...doNothing('CAknTitlePane', 'PositionChanged()', 'PrepareContext(CWindowGc&) const'),
  ...inherited('CAknTitlePane', ...PAINTED_BY_STATUS_PANE),
];
