// A list of the SIM's service centres. One class serves as Symbian 6's CAdvGsmSmspList and 7.0s's CMobilePhoneSmspList.
import { CBase, type Guest, HostState } from '../../abi/index.js';
import { KErrNone, KErrOverflow } from '../../kernel/errors.js';
import { MOST_SIM_CENTRES, type SimCentre, simOf } from '../../services/telephony/sim.js';

interface ListState {
  readonly centres: SimCentre[];
  /** The entry last read. */
  current: number;
  /** Heap cells that hold the entries which were handed out by reference, by index. */
  readonly cells: number[];
}

const states = new HostState<ListState>('list of service centres');

export class CentreList extends CBase.extend('CAdvGsmSmspList') {
  get state(): ListState {
    return states.of(this);
  }

  insert(index: number, centre: SimCentre): number {
    if (this.state.centres.length >= MOST_SIM_CENTRES) return KErrOverflow;
    this.state.centres.splice(index, 0, centre);
    return KErrNone;
  }

  storeOnSim(): number {
    simOf(this.guest.kernel).centres = [...this.state.centres];
    return KErrNone;
  }
}

export function newCentreListL(guest: Guest, centres: readonly SimCentre[] = simOf(guest.kernel).centres): CentreList {
  const list = guest.createL(CentreList);
  states.set(list, { centres: [...centres], current: -1, cells: [] });
  return list;
}
