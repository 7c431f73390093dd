// Which item of a list, menu or grid is highlighted, and which are in view.

export class Scroller {
  count = 0;
  /** How many rows are in view at once. */
  rows = 1;
  columns = 1;
  /** The cells of a grid before this one are empty, and the highlight keeps off them. */
  first = 0;
  /** The highlighted item; 0 even when there are none. */
  current = 0;
  /** The first item in view. */
  top = 0;

  /** One past the last item in view. */
  get end(): number {
    return Math.min(this.count, this.top + this.rows * this.columns);
  }

  get rowCount(): number {
    return Math.ceil(this.count / this.columns);
  }

  /** Keeps the highlight on an item and in view, with no empty rows below while there are hidden ones above. */
  fit(count: number, rows: number): void {
    this.count = count;
    this.rows = Math.max(1, rows);
    this.moveTo(this.current);
  }

  moveTo(index: number): void {
    this.current = Math.max(0, Math.min(Math.max(index, this.first), this.count - 1));
    const row = Math.floor(this.current / this.columns);
    const topRow = Math.min(Math.floor(this.top / this.columns), row, this.rowCount - this.rows);
    this.top = Math.max(topRow, row - this.rows + 1, 0) * this.columns;
  }

  /** Moves by items, going round at the ends if it `loops`. */
  step(distance: number, loops: boolean): void {
    if (this.count === 0) return;
    const target = this.current + distance;
    this.moveTo(loops ? (target + this.count) % this.count : target);
  }

  shows(index: number): boolean {
    return index >= this.top && index < this.end;
  }
}
