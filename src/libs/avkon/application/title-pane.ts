// CAknTitlePane: the title in the status pane.
import {
  declareExports,
  Des16,
  type Descriptor,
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

const MOST_ROWS = 2;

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
    statusModelOf(this)?.update({ title: text?.text ?? '' });
  }

  setDefaultTextL(): void {
    this.setTextL(statusModelOf(this)?.defaults.title ?? '');
  }
}

/** A picture in place of the text is read past but not shown. */
function readTitleL(pane: TitlePane, reader: GuestResourceReader): void {
  const { text } = reader.read((fields) => ({ text: fields.ltext(), icon: readIcon(fields) }));
  if (text === '') pane.setDefaultTextL();
  else pane.setTextL(text);
}

function* discardPictures(pane: TitlePane, bitmap: FbsBitmap | null, mask: FbsBitmap | null): Task {
  for (const picture of [bitmap, mask]) yield* pane.guest.delete(picture);
}

const { method, inert, declarations } = declareExports({
  CAknTitlePane: TitlePane,
  CFbsBitmap: FbsBitmap,
  TResourceReader: GuestResourceReader,
});

method('CAknTitlePane::CAknTitlePane()', (pane) => pane.construct());
method('CAknTitlePane::~CAknTitlePane()', ({ text }, guest) => guest.heap.free(text?.address ?? 0));
method('CAknTitlePane::ConstructL()', (pane) => pane.setDefaultTextL());
method('CAknTitlePane::ConstructFromResourceL(TResourceReader&)', readTitleL);
method('CAknTitlePane::SetFromResourceL(TResourceReader&)', readTitleL);
method('CAknTitlePane::SetTextL(TDesC16 const&)', (pane, { text }) => pane.setTextL(text));
method('CAknTitlePane::SetTextL(TDesC16 const&, int)', (pane, { text }) => pane.setTextL(text));
method('CAknTitlePane::SetText(HBufC16*)', (pane, text) => pane.adoptText(text));
method('CAknTitlePane::SetText(HBufC16*, int)', (pane, text) => pane.adoptText(text));
method('CAknTitlePane::SetTextToDefaultL()', (pane) => pane.setDefaultTextL());
method('CAknTitlePane::MaxNumberOfVisibleTextRows() const', () => MOST_ROWS);
method('CAknTitlePane::SetPicture(CFbsBitmap const*, CFbsBitmap const*)', discardPictures);
method('CAknTitlePane::SetSmallPicture(CFbsBitmap const*, CFbsBitmap const*, int)', discardPictures);
inert('CAknTitlePane::SetPictureFromFileL(TDesC16 const&, int, int)');
inert('CAknTitlePane::SetNumberOfVisibleTextRows(int)');
inert('CAknTitlePane::SetTitlePaneObserver(MAknTitlePaneObserver*)');

export const titlePaneExports = [
  ...declarations,
  ...doNothing('CAknTitlePane', 'PositionChanged()', 'PrepareContext(CWindowGc&) const'),
  ...inherited('CAknTitlePane', ...PAINTED_BY_STATUS_PANE),
];
