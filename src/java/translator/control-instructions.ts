// Branches, switches, subroutines and returns.
import { InputError } from '../../formats/input-error.js';
import type { Emitter, Emitters } from './value-instructions.js';
import { type Kind, kindOf } from './writer.js';

const COMPARISONS = { eq: '===', ne: '!==', lt: '<', ge: '>=', gt: '>', le: '<=' };

/** With no `other`, it compares the top two values of the stack. */
function branch(kind: Kind, comparison: string, other?: string): Emitter {
  return (writer, { targets: [target] }) => {
    const second = other ?? writer.pop(kind);
    writer.write(`if(${writer.pop(kind)}${comparison}${second}){${writer.jumpTo(target)}}`);
  };
}

function returning(kind?: Kind): Emitter {
  return (writer) => {
    if (kind !== (writer.result === 'V' ? undefined : kindOf(writer.result))) {
      throw new InputError('it returns a value of the wrong type');
    }
    writer.write(`t.depth=d;return ${kind ? writer.pop(kind) : ''};`);
  };
}

export const controlInstructions: Emitters = {
  ifnull: branch('a', '===', 'null'),
  ifnonnull: branch('a', '!==', 'null'),
  if_acmpeq: branch('a', '==='),
  if_acmpne: branch('a', '!=='),
  goto: (writer, { targets: [target] }) => writer.write(writer.jumpTo(target)),
  jsr: (writer, { targets: [target] }) => {
    writer.push('r', String(writer.returnAddress()));
    writer.write(writer.jumpTo(target));
  },
  ret: (writer, { operands: [index] }) => {
    writer.markPlace();
    writer.write(`block=${writer.local('r', index)};continue;`);
  },
  switch: (writer, { operands: keys, targets: [otherwise, ...targets] }) => {
    writer.write(`switch(${writer.pop('i')}){`);
    for (const [index, key] of keys.entries()) writer.write(`case ${key}:${writer.jumpTo(targets[index])}`);
    writer.write(`default:${writer.jumpTo(otherwise)}}`);
  },
  return: returning(),
};

for (const [name, comparison] of Object.entries(COMPARISONS)) {
  controlInstructions[`if${name}`] = branch('i', comparison, '0');
  controlInstructions[`if_icmp${name}`] = branch('i', comparison);
}

for (const kind of ['i', 'l', 'f', 'd', 'a'] as const) controlInstructions[`${kind}return`] = returning(kind);

/** Whether the next instruction is never the one that runs next. */
export function endsFlow(name: string): boolean {
  return /^(?:goto|jsr|ret|switch|athrow|.?return)$/.test(name);
}
