// A text whose characters may each have a style. An editor shows one, and a program may change it behind its back.
import type { Color } from '../../graphics/color.js';

/** What a style leaves out comes from the editor. */
export interface CharacterStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly color?: Color;
  /** The em, in pixels. */
  readonly size?: number;
}

export interface StyledRun {
  readonly start: number;
  readonly end: number;
  readonly style: CharacterStyle;
}

/** Part of the text that is followed through every edit, as a field is. It is dropped when all of it is deleted. */
export interface TrackedRun {
  start: number;
  length: number;
}

const PLAIN: CharacterStyle = {};

export class TextDocument {
  /** Goes up with every change. */
  revision = 0;
  /** A change to the style of the next text that is inserted, if that is at this position. */
  nextStyle: { readonly position: number; readonly style: CharacterStyle } | undefined;
  readonly trackedRuns = new Set<TrackedRun>();
  private contents = '';
  /** One for each UTF-16 unit, once any has a style. Neighbours that were styled together share an object. */
  private styles: CharacterStyle[] | undefined;

  get text(): string {
    return this.contents;
  }

  /** Drops the styles. */
  set text(text: string) {
    this.styles = undefined;
    this.replace(0, this.contents.length, text);
  }

  /** New text takes the style of the character before it, or else of the one after. */
  replace(start: number, end: number, text: string): void {
    const { styles, contents } = this;
    const inserted = styles && Array.from({ length: text.length }, () => this.styleAt(Math.max(0, start - 1)));
    if (styles) this.styles = styles.slice(0, start).concat(inserted ?? [], styles.slice(end));
    this.contents = contents.slice(0, start) + text + contents.slice(end);
    this.revision++;
    for (const run of this.trackedRuns) this.track(run, start, end, text.length);
    const { nextStyle } = this;
    this.nextStyle = undefined;
    if (nextStyle?.position === start)
      this.restyle(start, start + text.length, (old) => ({ ...old, ...nextStyle.style }));
  }

  styleAt(position: number): CharacterStyle {
    return this.styles?.[position] ?? PLAIN;
  }

  /** `change` is called once for each run in the range. */
  restyle(start: number, end: number, change: (style: CharacterStyle) => CharacterStyle): void {
    const runs = this.runs(start, Math.min(end, this.contents.length));
    this.styles ??= Array.from({ length: this.contents.length }, () => PLAIN);
    for (const run of runs) this.styles.fill(change(run.style), run.start, run.end);
    this.revision++;
  }

  copyFrom(other: TextDocument): void {
    this.text = other.text;
    this.styles = other.styles?.slice();
  }

  runs(start = 0, end = this.contents.length): StyledRun[] {
    const runs: StyledRun[] = [];
    for (let from = start; from < end;) {
      const style = this.styleAt(from);
      let to = this.styles ? from + 1 : end;
      while (to < end && this.styleAt(to) === style) to++;
      runs.push({ start: from, end: to, style });
      from = to;
    }
    return runs;
  }

  private track(run: TrackedRun, start: number, end: number, insertedLength: number): void {
    const runEnd = run.start + run.length;
    const growth = insertedLength - (end - start);
    if (end <= run.start) run.start += growth;
    else if (start <= run.start && end >= runEnd) this.trackedRuns.delete(run);
    else if (start < runEnd) {
      run.start = start <= run.start ? start + insertedLength : run.start;
      run.length = (end < runEnd ? runEnd + growth : start) - run.start;
    }
  }
}
