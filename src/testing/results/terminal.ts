// What a run prints: a line for each scenario as it ends, then the failures in full and the totals.
import { posix } from 'node:path';
import { formatDuration } from '../../phone/duration.js';
import { counted, indented, printable } from '../../formats/wording.js';
import { REPORT, SNAPSHOTS_FOLDER } from '../project.js';
import { conflictMessages, type GoldenAudit } from './golden-audit.js';
import { failureLines, isFailure, locationOf, MARKS, tally, type RunResults, type ScenarioResult } from './results.js';

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
type Colour = keyof typeof COLOURS;

const COLOUR_OF_MARK: Record<string, Colour> = { '✓': 'green', '✗': 'red', '?': 'yellow', '-': 'dim' };
const ERASE_LINE = '\r\x1b[2K';
const BAR_WIDTH = 24;

export class TerminalReport {
  private done = 0;
  private failed = 0;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  scenario(scenario: ScenarioResult, planned: number): void {
    this.done++;
    if (isFailure(scenario.status)) this.failed++;
    const title = this.marked(`${MARKS[scenario.status]} ${scenario.feature} › ${scenario.name}`);
    const notes = isFailure(scenario.status) ? [] : scenario.notes.map((note) => this.paint('dim', indented(note)));
    this.print(`${title} ${this.paint('dim', formatDuration(Math.round(scenario.durationMs)))}`, ...notes);
    if (!this.stream.isTTY || this.done === planned) return;
    const bar = '█'.repeat(Math.floor((BAR_WIDTH * this.done) / planned)).padEnd(BAR_WIDTH, '░');
    this.stream.write(`${bar} ${this.done}/${planned}${this.failed > 0 ? `, ${this.failed} failed` : ''}`);
  }

  totals({ scenarios }: RunResults): void {
    for (const [index, scenario] of scenarios.filter(({ status }) => isFailure(status)).entries()) {
      const title = `${this.paint('bold', `${index + 1}) ${scenario.name}`)} ${this.paint('dim', locationOf(scenario))}`;
      this.print('', title, ...failureLines(scenario).map((line) => indented(this.marked(line), 3)));
    }
    const steps = scenarios.flatMap((scenario) => scenario.steps);
    this.print('', tally(scenarios, 'scenario'), tally(steps, 'step'));
  }

  /** What is left for the user to do, and where the report is. */
  epilogue({ folder, shard }: RunResults, audit: GoldenAudit): void {
    for (const message of conflictMessages(audit)) this.print(this.paint('red', message));
    const written = audit.used.filter(({ statuses }) => statuses.has('written'));
    if (written.length > 0) this.print(`Wrote ${counted(written.length, 'golden')} in ${SNAPSHOTS_FOLDER}/.`);
    const waiting = audit.used.filter(({ statuses }) => statuses.has('new') || statuses.has('changed'));
    if (waiting.length > 0) {
      const commands = `${shard ? '`npx epocuke report`, then ' : ''}\`npx epocuke review\``;
      this.print(this.paint('yellow', `${counted(waiting.length, 'golden')} to review: ${commands}`));
    }
    if (audit.obsolete.length > 0) {
      const heading = `${counted(audit.obsolete.length, 'obsolete golden')}: remove with \`npx epocuke approve --obsolete\``;
      this.print(this.paint('yellow', heading), ...audit.obsolete.map((path) => `  ${SNAPSHOTS_FOLDER}/${path}`));
    }
    this.print(`Report: ${posix.join(folder, REPORT.page)}`);
  }

  private print(...lines: string[]): void {
    this.stream.write(`${this.stream.isTTY ? ERASE_LINE : ''}${lines.join('\n')}\n`);
  }

  private marked(text: string): string {
    const line = printable(text);
    const colour = COLOUR_OF_MARK[line[0]];
    return colour ? this.paint(colour, line[0]) + line.slice(1) : line;
  }

  private paint(colour: Colour, text: string): string {
    return this.stream.isTTY && this.stream.hasColors() ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  }
}
