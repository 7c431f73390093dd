// What the telephone knows of itself and its surroundings: identity, battery, signal and network.
import { InputError } from '../../formats/input-error.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';

export const NETWORK_STATES = ['home', 'roaming', 'no coverage', 'offline'] as const;
export const MOST_BARS = 7;

export interface RadioState {
  readonly imei: string;
  readonly imsi: string;
  /** In per cent. */
  readonly battery: number;
  readonly charging: boolean;
  /** From 0 to 7. */
  readonly signalBars: number;
  readonly network: (typeof NETWORK_STATES)[number];
  readonly operator: string;
  readonly countryCode: string;
  readonly networkCode: string;
  readonly areaCode: number;
  readonly cellId: number;
}

/** 001 01 is the code that is set aside for test networks. */
const FACTORY_STATE: RadioState = {
  imei: '001010000000008',
  imsi: '001010123456789',
  battery: 100,
  charging: false,
  signalBars: MOST_BARS,
  network: 'home',
  operator: 'Test network',
  countryCode: '001',
  networkCode: '01',
  areaCode: 1,
  cellId: 1,
};

type Rule = readonly [name: string, needs: string, allows: (value: unknown) => boolean];

const matching = (name: string, needs: string, pattern: RegExp): Rule => [
  name,
  needs,
  (value): boolean => typeof value === 'string' && pattern.test(value),
];
const upTo = (name: string, most: number): Rule => [
  name,
  `a whole number from 0 to ${most}`,
  (value): boolean => typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most,
];

const RULES: Readonly<Record<keyof RadioState, Rule>> = {
  imei: matching('The IMEI', '15 digits', /^\d{15}$/),
  imsi: matching('The IMSI', '6 to 15 digits', /^\d{6,15}$/),
  battery: upTo('The battery level', 100),
  charging: ['Charging', 'true or false', (value) => typeof value === 'boolean'],
  signalBars: upTo('The number of signal bars', MOST_BARS),
  network: ['The network', `one of ${NETWORK_STATES.join(', ')}`, (value) => NETWORK_STATES.some((is) => is === value)],
  operator: matching("The operator's name", '1 to 16 characters', /^.{1,16}$/),
  countryCode: matching('The country code', '3 digits', /^\d{3}$/),
  networkCode: matching('The network code', '2 or 3 digits', /^\d{2,3}$/),
  areaCode: upTo('The area code', 0xffff),
  cellId: upTo('The cell', 0xfff_ffff),
};

export class Radio {
  state = FACTORY_STATE;
  readonly listeners = new Set<() => void>();

  get hasService(): boolean {
    return this.state.network === 'home' || this.state.network === 'roaming';
  }

  /** Nothing changes unless every value is allowed. */
  change(changes: Partial<RadioState>): void {
    for (const [key, value] of Object.entries(changes)) {
      if (!Object.hasOwn(RULES, key)) throw new InputError(`The telephone has no setting "${key}".`);
      const [name, needs, allows] = RULES[key as keyof RadioState];
      if (!allows(value)) throw new InputError(`${name} must be ${needs}, not ${JSON.stringify(value)}.`);
    }
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }

  /** For what a scenario sends to the phone. */
  requireService(what: string): void {
    if (!this.hasService)
      throw new InputError(`${what} cannot reach the phone: its network is "${this.state.network}".`);
  }
}

export const radioOf = lazyState((_kernel: Kernel) => new Radio());
