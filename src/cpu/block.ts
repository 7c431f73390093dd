// A run of decoded instructions, with what the engines have learnt about it.
import type { Instruction } from './decoder/instruction.js';
import { linkSteps, type Step } from './interpreter/steps.js';
import type { Translation } from './translator/unit.js';

/** A block that several programs share may be translated together with different code in each. */
const MAX_TRANSLATIONS = 4;

/** Instructions in one page, of which only the last may branch. */
export class Block {
  readonly location: number;
  readonly last: Instruction;
  readonly firstStep: Step;
  /** The cache's epoch when the block last matched memory. */
  epoch = -1;

  /** Whether it has ever run. */
  isWarm = false;
  /** How often it has been reached without a translation to enter. */
  runs = 0;
  /** Where its indirect branch has gone. */
  readonly seenTargets: number[] = [];
  /** Whether some translated region holds a copy of it. */
  isCovered = false;
  /** The regions that start here, newest first. */
  translations: readonly Translation[] = [];

  constructor(
    readonly instructions: readonly Instruction[],
    readonly halfwords: readonly number[],
  ) {
    this.location = instructions[0].location;
    this.last = instructions[instructions.length - 1];
    this.firstStep = linkSteps(instructions);
  }

  currentTranslation(): Translation | undefined {
    return this.translations.find(({ unit }) => unit.isCurrent());
  }

  addTranslation(translation: Translation): void {
    this.translations = [translation, ...this.translations.slice(0, MAX_TRANSLATIONS - 1)];
    this.runs = 0;
  }
}
