// `epocuke replay`: runs a trace again, and checks that it ends on the same cycle in the same state.
import type { EngineName } from '../cpu/cpu.js';
import { grouped, indented, printable } from '../formats/wording.js';
import { Phone } from '../phone/phone.js';
import { readTrace } from '../testing/trace.js';
import { FAILURE, SUCCESS, type ExitStatus } from './exit-status.js';

export async function replay(file: string, { engine }: { engine?: EngineName }): Promise<ExitStatus> {
  const trace = readTrace(file);
  const phone = new Phone({ device: trace.device, engine });
  await phone.session.replay(trace.inputs);
  const steps = trace.steps.map(({ text, failure }) => (failure ? `${text}\n${indented(failure)}` : text));
  console.log(printable(`${trace.title}\n${indented(steps.join('\n'))}`));
  const isExact = phone.cycles === trace.cycles && phone.stateHash() === trace.stateHash;
  console.log(
    isExact
      ? `Replayed exactly, to cycle ${grouped(trace.cycles)}.`
      : `The replay differs: it ends on cycle ${grouped(phone.cycles)} in state ${phone.stateHash()}, and the trace ` +
          `on cycle ${grouped(trace.cycles)} in state ${trace.stateHash}. Did another version of epocuke record it?`,
  );
  return isExact ? SUCCESS : FAILURE;
}
