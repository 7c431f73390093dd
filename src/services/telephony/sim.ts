// The service centres on the SIM, which old apps can read and change.
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { SERVICE_CENTRE } from '../messages/sms.js';

/** One set of parameters for short messages. */
export interface SimCentre {
  readonly name: string;
  /** Which of the others count: 1 the destination, 2 the centre, 4 the protocol, 8 the coding, 16 the validity. */
  readonly validParts: number;
  readonly destination: string;
  readonly centre: string;
  readonly protocol: number;
  readonly coding: number;
  readonly validity: number;
}

export const MOST_SIM_CENTRES = 5;
export const BLANK_CENTRE: SimCentre = {
  name: '',
  validParts: 0,
  destination: '',
  centre: '',
  protocol: 0,
  coding: 0,
  validity: 0,
};
const CENTRE_IS_VALID = 2;

export function simCentre(centre: string): SimCentre {
  return { ...BLANK_CENTRE, name: SERVICE_CENTRE.name, validParts: CENTRE_IS_VALID, centre };
}

export const simOf = lazyState((_kernel: Kernel) => ({ centres: [simCentre(SERVICE_CENTRE.number)] }));
