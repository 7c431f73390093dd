// What a control that a navigation decorator holds looks like, and CAknNaviLabel, the simplest of them.
import { declareExports, HostState, inherited, type Task } from '../../../abi/index.js';
import type { Point, Rect } from '../../../graphics/geometry.js';
import { type NavigationContent, NavigationLabel } from '../../../ui/navigation.js';
import type { Control } from '../../cone/control.js';
import { statusModelOf } from '../../eikcoctl/application/status-model.js';
import { AknControl } from '../akn-control.js';
import { OwnedPicture } from './pictures.js';

export interface Navigation {
  readonly content: NavigationContent;
  onTap?(point: Point, pane: Rect): Task;
}

export const navigations = new HostState<Navigation>('control for the navigation pane');

const labelTypes = new HostState<number>('CAknNaviLabel');
const pictures = new HostState<OwnedPicture>('CAknNaviImage');

export function repaintNavigation(control: Control): void {
  statusModelOf(control)?.update();
}

export class NaviLabel extends AknControl.extend('CAknNaviLabel') {
  override construct(): this {
    navigations.set(this, { content: new NavigationLabel() });
    return super.construct();
  }

  set text(text: string) {
    (navigations.of(this).content as NavigationLabel).text = text;
    repaintNavigation(this);
  }
}

export class NaviImage extends AknControl.extendPrivately('avkon', 'CAknNaviImage') {
  override construct(): this {
    const picture = pictures.set(this, new OwnedPicture(this.guest));
    const paint: NavigationContent['paint'] = (canvas, rect) => picture.icon && canvas.icon(picture.icon, rect);
    navigations.set(this, { content: { paint, describe: () => [] } });
    return super.construct();
  }

  get picture(): OwnedPicture {
    return pictures.of(this);
  }
}

const { method, declarations } = declareExports({ CAknNaviImage: NaviImage, CAknNaviLabel: NaviLabel });

method('CAknNaviImage::~CAknNaviImage()', (image) => image.picture.adopt());
method('CAknNaviLabel::CAknNaviLabel()', (label) => label.construct());
method('CAknNaviLabel::~CAknNaviLabel()', () => {});
method('CAknNaviLabel::SetTextL(TDesC16 const&)', (label, { text }) => void (label.text = text));
method('CAknNaviLabel::SetNaviLabelType(CAknNaviLabel::TNaviLabelType)', (label, type) => labelTypes.set(label, type));
method('CAknNaviLabel::NaviLabelType()', (label) => labelTypes.find(label) ?? 0);

export const navigationContentExports = [
  ...declarations,
  ...inherited(
    'CAknNaviLabel',
    'Draw(TRect const&) const',
    'SizeChanged()',
    'HandlePointerEventL(TPointerEvent const&)',
    'ExtensionInterface(TUid)',
  ),
];
