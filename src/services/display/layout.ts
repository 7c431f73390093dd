// Works out from the window tree what can be seen of each window.
import type { Fade } from '../../graphics/color.js';
import type { Rect } from '../../graphics/geometry.js';
import { sameRect } from '../../graphics/geometry.js';
import { Region } from '../../graphics/region.js';
import type { WindowNode } from './window-node.js';
import { Window } from './window.js';

/** All in the screen's coordinates. */
export interface Placement {
  readonly rect: Rect;
  /** Its shape, cut to its ancestors and the screen. */
  readonly area: Region;
  /** The area, less the opaque windows in front. */
  readonly visible: Region;
  readonly fade?: Fade;
}

/** Every active, visible window, front to back. */
export type Layout = ReadonlyMap<Window, Placement>;

export function layOut(root: WindowNode, screen: Rect, usualFade: Fade, isAllFaded: boolean): Layout {
  const layout = new Map<Window, Placement>();
  let uncovered = Region.of(screen);
  let isBehindFader = isAllFaded;
  const visit = (node: WindowNode, parentArea: Region): void => {
    if (!(node instanceof Window)) return node.children.forEach((child) => visit(child, parentArea));
    const { isActive, isVisible, isTranslucent, fadesBehind, shape } = node.layout;
    if (!isActive || !isVisible) return;
    const rect = node.screenRect;
    const area = parentArea.intersect(shape ? shape.moved(rect.left, rect.top).intersect(rect) : rect);
    for (const child of node.children) visit(child, area);
    const isFaded = (isBehindFader || node.fadeCount > 0) && !node.isNonFading;
    const fade = isFaded ? (node.fade ?? usualFade) : undefined;
    layout.set(node, { rect, area, visible: uncovered.intersect(area), fade });
    if (!isTranslucent) uncovered = uncovered.subtract(area);
    isBehindFader ||= fadesBehind;
  };
  visit(root, uncovered);
  return layout;
}

function sameRects({ rects }: Region, other: Region): boolean {
  return rects.length === other.rects.length && rects.every((rect, index) => sameRect(rect, other.rects[index]));
}

/** The part of the screen that looks different for the change from one layout to another. */
export function changedRegion(before: Layout, after: Layout): Region {
  let changed = Region.EMPTY;
  for (const window of new Set([...before.keys(), ...after.keys()])) {
    const [old, now] = [before.get(window), after.get(window)];
    const [oldRegion, newRegion] = [old?.visible ?? Region.EMPTY, now?.visible ?? Region.EMPTY];
    const looksTheSame = old && now && sameRect(old.rect, now.rect) && old.fade === now.fade;
    if (looksTheSame && sameRects(oldRegion, newRegion)) continue;
    const both = oldRegion.union(newRegion);
    changed = changed.union(looksTheSame ? both.subtract(oldRegion.intersect(newRegion)) : both);
  }
  return changed;
}
