// CAknPopupHeadingPane: the heading of a query or of a pop-up list.
import { declareExports, inherited, pointerTo, type Task } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { Heading } from '../../../ui/popups/parts.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control, ControlEvent } from '../../cone/control.js';
import { currentLook, paintControl } from '../../cone/widget-control.js';
import { EikImage } from '../../eikcoctl/image.js';
import { EikLabel } from '../../eikcoctl/label.js';
import { attachWidget, redraw, RESOURCE_CHANGE, USUAL_OVERRIDES, widgetOf } from '../../eikcoctl/shown-widget.js';
import { type IconReference, readIcon } from '../../eikcore/resource-structures.js';
import { animationIcon, imageIcon, namedIcon } from './pictures.js';

/** The members that a heading, a confirmation query and a list query all have. */
export function readCaptionedPicture(reader: ResourceReader): {
  text: string;
  picture: IconReference;
  animation: number;
} {
  return { text: reader.ltext(), picture: readIcon(reader), animation: reader.i32() };
}

export class HeadingPane extends Control.extend('CAknPopupHeadingPane', {
  /** It holds the text, for applications that ask for it, but is not drawn. */
  label: ['iPrompt', pointerTo(() => EikLabel)],
  ownedImage: ['iHeaderImage', pointerTo(() => EikImage)],
}) {
  override construct(): this {
    super.construct();
    attachWidget(this, new Heading(currentLook(this.guest)));
    return this;
  }

  get heading(): Heading {
    return Object.assign(widgetOf<Heading>(this), { text: this.label?.text ?? '' });
  }

  *setTextL(text: string): Task {
    const hadText = this.heading.text !== '';
    (this.label ??= this.guest.createL(EikLabel).construct()).setTextL(text);
    if (hadText !== (this.heading.text !== '')) yield* this.reportEventL(ControlEvent.StateChanged);
    redraw(this);
  }

  *readL(source: GuestResourceReader): Task {
    const { text, picture, animation } = source.read(readCaptionedPicture);
    yield* this.setTextL(text);
    this.heading.icon = animationIcon(animation) ?? (yield* namedIcon(this.guest, picture));
  }

  *setImage(image: EikImage | null): Task {
    this.heading.icon = yield* imageIcon(image);
  }
}

const { method, inert, declarations } = declareExports({
  CAknPopupHeadingPane: HeadingPane,
  CEikImage: EikImage,
  TResourceReader: GuestResourceReader,
});

method('CAknPopupHeadingPane::CAknPopupHeadingPane()', (pane) => pane.construct());
method('CAknPopupHeadingPane::ConstructL(TPtrC16)', (pane, text) => pane.setTextL(text.text));
method('CAknPopupHeadingPane::~CAknPopupHeadingPane()', function* (pane, guest) {
  yield* guest.delete(pane.label);
  yield* guest.delete(pane.ownedImage);
});
method('CAknPopupHeadingPane::ConstructFromResourceL(TResourceReader&)', function* (pane, source) {
  yield* pane.readL(source);
  source.read((reader) => reader.i32()); // Which of Avkon's layouts it has.
});

method('CAknPopupHeadingPane::SetTextL(TPtrC16)', (pane, text) => pane.setTextL(text.text));
method('CAknPopupHeadingPane::Prompt() const', (pane) => pane.label);
method(
  'CAknPopupHeadingPane::PromptText() const -> TPtrC16',
  ({ label }) => label?.buffer ?? { pointer: 0, length: 0 },
);
method('CAknPopupHeadingPane::SetHeaderImageL(CEikImage*)', (pane, image) => pane.setImage(image));
method('CAknPopupHeadingPane::SetHeaderImageOwnedL(CEikImage*)', function* (pane, image, guest) {
  yield* guest.delete(pane.ownedImage);
  pane.ownedImage = image;
  yield* pane.setImage(image);
});
method('CAknPopupHeadingPane::SetHeaderAnimationL(int)', ({ heading }, id) => void (heading.icon = animationIcon(id)));
method('CAknPopupHeadingPane::MinimumSize() -> TSize', ({ heading }) => ({
  width: heading.look.popupWidth,
  height: heading.heightFor(),
}));
method('CAknPopupHeadingPane::Draw(TRect const&) const', (pane) =>
  paintControl(pane, (canvas) => pane.heading.paint(canvas)),
);

// The skin has one layout and one frame for a heading, and does not animate.
for (const member of [
  'StartAnimationL()',
  'CancelAnimation()',
  'SetLayout(CAknPopupHeadingPane::THeadingPaneLayout)',
  'SetSkinFrameId(TAknsItemID const&)',
  'SetSkinFrameCenterId(TAknsItemID const&)',
]) {
  inert(`CAknPopupHeadingPane::${member}`);
}

export const NO_COMPONENTS = ['CountComponentControls() const', 'ComponentControl(int) const'];

export const headingPaneExports = [
  declarations,
  inherited(
    'CAknPopupHeadingPane',
    ...USUAL_OVERRIDES,
    ...NO_COMPONENTS,
    RESOURCE_CHANGE,
    'SizeChanged()',
    'ActivateL()',
  ),
].flat();
