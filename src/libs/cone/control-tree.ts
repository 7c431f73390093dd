// An application's controls as steps see them, read from a stopped phone without running the guest.
import { completeObject } from '../../abi/index.js';
import type { Rect } from '../../graphics/geometry.js';
import type { Process } from '../../kernel/process.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Control } from './control.js';
import { environmentsOf } from './environments.js';

export interface ControlNode {
  /** From run-time type information; `CCoeControl` for a class that was compiled without it. */
  readonly className: string;
  /** On the screen. */
  readonly rect: Rect;
  readonly focused: boolean;
  readonly visible: boolean;
  readonly children: readonly ControlNode[];
}

function inspecting<T>({ kernel, mapping }: Process, read: () => T): T {
  return kernel.addressSpace.within(mapping, read);
}

function liveComponents({ state }: Control): Control[] {
  return state.knownComponents?.filter(({ isAlive }) => isAlive) ?? [];
}

function descriptionsOf(control: Control): WidgetDescription[] {
  if (!control.isVisible) return [];
  const lodgers = liveComponents(control).filter(({ ownsWindow }) => !ownsWindow);
  const all = [...(control.state.describe?.() ?? []), ...lodgers.flatMap(descriptionsOf)];
  return control.state.combine?.(all) ?? all;
}

/** What the controls in the window that `owner` owns say about themselves. */
export function describeWindowOf(owner: Control): WidgetDescription[] {
  return owner.isAlive ? inspecting(owner.guest.process, () => descriptionsOf(owner)) : [];
}

function hasOpenWindow({ win, lineage }: Control): boolean {
  return win !== null && lineage.some((each) => each.ownsWindow && each.win?.address === win.address);
}

function nodeOf(control: Control): ControlNode {
  return {
    className: completeObject(control).type?.name ?? 'CCoeControl',
    rect: control.screenRect,
    focused: control.isFocused,
    visible: control.isVisible,
    children: liveComponents(control).filter(hasOpenWindow).map(nodeOf),
  };
}

/** The controls that own a window and are no other's component, in the order that they were made. */
export function controlTreeOf(process: Process): ControlNode[] {
  return inspecting(process, () => {
    const controls = [...environmentsOf(process).values()].flatMap((env) => [...env.state.controls.values()]);
    const held = new Set(controls.flatMap(liveComponents).map(({ address }) => address));
    return controls.filter(({ ownsWindow, address }) => ownsWindow && !held.has(address)).map(nodeOf);
  });
}
