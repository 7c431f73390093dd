// Text entry on a 12-key keypad: pressing a key again in quick succession steps through its letters.

const LETTERS: Readonly<Record<string, string>> = {
  1: '.,?!1@\'-_():;&/%*#+<=>"',
  2: 'abc2',
  3: 'def3',
  4: 'ghi4',
  5: 'jkl5',
  6: 'mno6',
  7: 'pqrs7',
  8: 'tuv8',
  9: 'wxyz9',
  0: ' 0',
};

const TIMEOUT_MICROSECONDS = 1_000_000;

export interface Tap {
  readonly letter: string;
  /** Whether it takes the place of the letter that the previous press gave. */
  readonly replaces: boolean;
}

export class MultiTap {
  private last?: { key: string; turn: number; time: number };

  /** Returns nothing for a key that has no letters. */
  press(key: string, time: number, letters: string | undefined = LETTERS[key]): Tap | undefined {
    if (!letters) return undefined;
    const { last } = this;
    const replaces = last?.key === key && time - last.time < TIMEOUT_MICROSECONDS;
    const turn = replaces ? (last.turn + 1) % letters.length : 0;
    this.last = { key, turn, time };
    return { letter: letters[turn], replaces };
  }

  /** Accepts the letter in hand, so that the same key starts a new one. Returns whether there was one. */
  commit(time: number): boolean {
    const pending = this.last !== undefined && time - this.last.time < TIMEOUT_MICROSECONDS;
    this.last = undefined;
    return pending;
  }
}
