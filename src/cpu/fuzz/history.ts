// Runs a wild program as a harsh kernel would, and notes everything that the kernel could see at each stop.
import { SeededRandom } from '../../formats/seeded-random.js';
import { PC, SP, type Cpu } from '../cpu.js';
import { EXECUTE, READ, WRITE } from '../memory.js';
import { CODE_ADDRESS, type Recipe } from './random-program.js';
import { CODE_SIZE, DATA_ADDRESS, DATA_SIZE, digest, loadTrial, makeTrial } from './trial.js';

const STOPS = 120;
const LONGEST_SLICE = 600;
const DATA_REGISTER = 10;

/**
 * Pre-empts the program at random cycles, steps over whatever faults, and now and then starts it again with a data
 * pointer that is unaligned, near the end of the mapped pages or, with writable code, inside the program itself.
 */
export function historyOf(cpu: Cpu, recipe: Recipe, seed: number): string[] {
  const trial = makeTrial(recipe, seed);
  const random = new SeededRandom(seed);
  const { memory, registers } = cpu;
  loadTrial(cpu, trial);
  if (seed % 4 === 0) memory.protect(CODE_ADDRESS, CODE_SIZE, READ | WRITE | EXECUTE);
  const usual = trial.context[DATA_REGISTER];
  const pointers = [usual, usual, usual, usual + 1, usual + 2, usual + 0x1000, usual - 0x1000, CODE_ADDRESS];

  return Array.from({ length: STOPS }, () => {
    const stop = cpu.run(cpu.cycles + 1 + random.below(LONGEST_SLICE));
    const cause =
      stop === 'memory-fault' ? JSON.stringify(cpu.fault) : stop === 'supervisor-call' ? cpu.supervisorCall : '';
    const data = memory.rawBytes.subarray(DATA_ADDRESS, DATA_ADDRESS + DATA_SIZE);
    const seen = `${stop} ${cause} at ${registers[PC].toString(16)}, cpsr ${(cpu.cpsr >>> 0).toString(16)}, cycle ${cpu.cycles}, instruction ${cpu.instructions}, state ${digest(cpu.saveContext(), data)}`;

    const isLost = (registers[PC] - CODE_ADDRESS) >>> 0 >= trial.code.length || !memory.allows(registers[SP], 4, WRITE);
    if (isLost || random.below(12) === 0) {
      cpu.restoreContext(trial.context);
      registers[DATA_REGISTER] = random.pick(pointers);
    } else if (stop === 'memory-fault' || stop === 'undefined-instruction') {
      registers[PC] += cpu.thumb ? 2 : 4;
    }
    return seen;
  });
}
