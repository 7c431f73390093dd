// The order in which an application's controls are offered keys and the focus.

export const StackPriority = { Default: 0, Menu: 10, Dialog: 50, Cba: 60, Alert: 200, Softkey: 240, Fep: 250 } as const;
export const StackFlag = { Standard: 0, RefusesAllKeys: 1, RefusesFocus: 2, OwnershipTransferred: 4 } as const;

/** The group of the controls that belong to no view, and so are always current. */
export const NO_VIEW = 0;

export interface Stacked<C> {
  readonly control: C;
  readonly priority: number;
  flags: number;
  /** The UID of the view that must be active for this entry to count. */
  readonly view: number;
}

export class ControlStack<C> {
  activeView = NO_VIEW;
  private readonly entries: Stacked<C>[] = [];

  get all(): readonly Stacked<C>[] {
    return this.entries;
  }

  /** From the top down. */
  get current(): Stacked<C>[] {
    return this.entries.filter((entry) => this.isCurrent(entry));
  }

  get topFocusable(): C | undefined {
    return this.current.find((entry) => (entry.flags & StackFlag.RefusesFocus) === 0)?.control;
  }

  find(control: C): Stacked<C> | undefined {
    return this.entries.find((entry) => entry.control === control);
  }

  /** The newest of equal priority goes on top. */
  add(entry: Stacked<C>): void {
    const above = this.entries.filter((other) => other.priority > entry.priority);
    this.entries.splice(above.length, 0, entry);
  }

  remove(entry: Stacked<C>): void {
    this.entries.splice(this.entries.indexOf(entry), 1);
  }

  /** An entry that takes keys or the focus afterwards also rises to the top of its priority. */
  updateFlags(entry: Stacked<C>, flags: number, mask: number): void {
    const refusesBoth = StackFlag.RefusesAllKeys | StackFlag.RefusesFocus;
    entry.flags = (entry.flags & ~mask) | (flags & mask);
    if ((entry.flags & refusesBoth) === refusesBoth) return;
    this.remove(entry);
    this.add(entry);
  }

  /** The controls to offer a key to. One that is removed while the key is on its way down is passed over. */
  *takersOfKeys(): Generator<C> {
    for (const entry of this.entries.slice()) {
      const takesKeys = (entry.flags & StackFlag.RefusesAllKeys) === 0;
      if (takesKeys && this.isCurrent(entry) && this.entries.includes(entry)) yield entry.control;
    }
  }

  private isCurrent(entry: Stacked<C>): boolean {
    return entry.view === NO_VIEW || entry.view === this.activeView;
  }
}
