// Describes the standard components of a window for steps, each under the label that a reader would take to be its.
import { heightOf, isEmpty, type Rect } from '../../graphics/geometry.js';
import { movedWidget } from '../../services/display/compose.js';
import type { WidgetDescription, WidgetKind } from '../../services/display/widget-description.js';
import type { Window } from '../../services/display/window.js';
import type { Application } from './application.js';
import { KEPT_IN_FRONT, type Peer } from './peer.js';

/** Those that have no text of their own to say what they are for. */
const FIELDS: readonly WidgetKind[] = ['editor', 'choice', 'list', 'scrollbar'];

/** In the order of their containers, and the screen's coordinates. A scroll pane's own bars are left out. */
function controlsUnder(window: Window, application: Application): WidgetDescription[] {
  return (window.children as Window[]).flatMap((child) => {
    if (!child.layout.isActive || child.priority === KEPT_IN_FRONT || isEmpty(child.bounds)) return [];
    const { control } = (application.peers.get(child) as Peer).host;
    if (!control) return controlsUnder(child, application);
    const { left, top } = child.screenRect;
    const state = { dimmed: !control.style.isEnabled, isOutOfView: child.visibleRegion.isEmpty };
    return control.describe().map((widget) => ({ ...movedWidget(widget, left, top), ...state }));
  });
}

function nearestOnLeft(
  { rect }: WidgetDescription,
  controls: readonly WidgetDescription[],
): WidgetDescription | undefined {
  const isLevel = ({ top, bottom }: Rect): boolean =>
    (top + bottom) / 2 >= rect.top && (top + bottom) / 2 < rect.bottom;
  const before = controls.filter((other) => isLevel(other.rect) && other.rect.right <= rect.left);
  return before.sort((one, other) => other.rect.right - one.rect.right).at(0);
}

function justAbove({ rect }: WidgetDescription, controls: readonly WidgetDescription[]): WidgetDescription | undefined {
  const isJustAbove = (other: Rect): boolean => other.bottom <= rect.top && rect.top - other.bottom < heightOf(other);
  return controls.find(
    (other) => isJustAbove(other.rect) && other.rect.left < rect.right && rect.left < other.rect.right,
  );
}

/** A label names the field to its right, or else the one below it, and is then no longer a control of its own. */
export function withLabelsAsHeadings(controls: readonly WidgetDescription[]): WidgetDescription[] {
  const labels = new Map<WidgetDescription, WidgetDescription>();
  const isUsed = (control: WidgetDescription): boolean => [...labels.values()].includes(control);
  for (const neighbourOf of [nearestOnLeft, justAbove]) {
    for (const field of controls.filter((control) => FIELDS.includes(control.kind) && !labels.has(control))) {
      const label = neighbourOf(field, controls);
      if (label?.kind === 'label' && !isUsed(label)) labels.set(field, label);
    }
  }
  return controls
    .filter((control) => !isUsed(control))
    .map((control) => ({ ...control, heading: labels.get(control)?.text }));
}

/** In the window's coordinates. */
export function describeControls(window: Window, application: Application): WidgetDescription[] {
  const { left, top } = window.screenRect;
  return withLabelsAsHeadings(controlsUnder(window, application)).map((control) => movedWidget(control, -left, -top));
}
