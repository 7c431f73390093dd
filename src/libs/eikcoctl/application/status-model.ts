// What an application's status pane shows, which the controls in its panes change.
import { HostState, type Task } from '../../../abi/index.js';
import { EMPTY_RECT, type Point, type Rect } from '../../../graphics/geometry.js';
import type { Icon } from '../../../ui/canvas.js';
import type { NavigationContent } from '../../../ui/navigation.js';
import { StatusPane } from '../../../ui/status-pane.js';
import { Control } from '../../cone/control.js';
import { currentLook, PaintedWindow } from '../../cone/widget-control.js';

export const R_AVKON_STATUS_PANE_LAYOUT_USUAL = 0x8cc0033;
const EMPTY_LAYOUTS = [0x8cc0035, 0x8cc0187, 0x8cc0188];
const SMALL_LAYOUTS = [0x8cc0167, 0x8cc0168, 0x8cc0169];

const models = new HostState<StatusModel>('status pane');

/** The control that owns the status pane's window. */
export class StatusControl extends Control.extendPrivately('eikcoctl', 'CEikStatusPaneContainer') {}

/** That of the status pane which `control` lies in. A control that an application made for itself has none. */
export function statusModelOf(control: Control): StatusModel | undefined {
  return control.lineage.map((each) => models.find(each)).find(Boolean);
}

export class StatusModel {
  layout = R_AVKON_STATUS_PANE_LAYOUT_USUAL;
  isVisible = true;
  title: string;
  titlePicture: StatusPane['titlePicture'];
  contextIcon: Icon;
  navigation: NavigationContent | undefined;
  /** Gets taps in the navigation pane. */
  onTap: ((point: Point, pane: Rect) => Task) | undefined;
  onTitleTap: (() => Task<unknown>) | undefined;
  private readonly shown: PaintedWindow<StatusPane>;

  /** Leaves if there is no memory. */
  constructor(
    readonly control: StatusControl,
    readonly defaults: { readonly title: string; readonly icon: Icon },
  ) {
    this.title = defaults.title;
    this.contextIcon = defaults.icon;
    this.shown = new PaintedWindow(control, this.build());
    models.set(control, this);
  }

  get widget(): StatusPane {
    return this.shown.widget;
  }

  get style(): 'usual' | 'small' | 'empty' {
    return EMPTY_LAYOUTS.includes(this.layout) ? 'empty' : SMALL_LAYOUTS.includes(this.layout) ? 'small' : 'usual';
  }

  /** The part of the screen that it takes from the application. */
  get rect(): Rect {
    return this.isVisible && this.style !== 'empty' ? this.widget.rect : EMPTY_RECT;
  }

  update(
    changes: Partial<
      Pick<
        StatusModel,
        'layout' | 'isVisible' | 'title' | 'titlePicture' | 'onTitleTap' | 'contextIcon' | 'navigation' | 'onTap'
      >
    > = {},
  ): void {
    Object.assign(this, changes);
    this.shown.refresh(this.build());
    this.control.window.setVisible(this.rect !== EMPTY_RECT);
  }

  private build(): StatusPane {
    const look = currentLook(this.control.guest);
    const { title, titlePicture, contextIcon, navigation } = this;
    const pane = Object.assign(new StatusPane(look), { title, titlePicture, contextIcon, navigation });
    if (this.style === 'small') pane.place({ ...pane.rect, bottom: look.navigationHeight });
    return pane;
  }
}
