// Objects, fields, arrays, calls and monitors.
import { InputError } from '../../formats/input-error.js';
import { parseMethodDescriptor } from '../../formats/java/descriptors.js';
import type { Emitter, Emitters } from './value-instructions.js';
import { type Kind, kindOf, type Writer } from './writer.js';

/** By the operand of `newarray`, which starts at 4. */
const NEW_ARRAY_TYPES = [...Array<undefined>(4), ...'ZCFDBSIJ'];

function classAt(writer: Writer, index: number, kind: 'class' | 'array class' = 'class'): string {
  return writer.link({ kind, target: writer.constant(index, 'class').value });
}

function popObject(writer: Writer): string {
  const object = writer.pop('a');
  writer.checkNotNull(object);
  return object;
}

/** `place` pops what it needs, and gives the expression that is read or written. */
function access(kind: Kind, writes: boolean, writer: Writer, place: (value?: string) => string): void {
  if (!writes) return writer.push(kind, place());
  const value = writer.pop(kind);
  writer.write(`${place(value)}=${value};`);
}

function field(writes: boolean, isStatic: boolean): Emitter {
  return (writer, { operands: [index] }) => {
    const target = writer.constant(index, 'field');
    access(kindOf(target.descriptor), writes, writer, () =>
      isStatic
        ? `${writer.linkAndInitialise({ kind: 'static field', target })}.value`
        : `${popObject(writer)}[${writer.link({ kind: 'field', target })}]`,
    );
  };
}

function element(kind: Kind, writes: boolean): Emitter {
  return (writer) =>
    access(kind, writes, writer, (value) => {
      const index = writer.pop('i');
      const array = popObject(writer);
      writer.throwIf(`${index}>>>0>=${array}.data.length`, `outOfBounds(${index},${array}.data.length)`);
      if (writes && kind === 'a') {
        writer.markPlace();
        writer.write(`r.checkStore(${array},${value});`);
      }
      return `${array}.data[${index}]`;
    });
}

function invoke(kind: 'virtual' | 'special' | 'static method'): Emitter {
  return (writer, { operands: [index] }) => {
    const target = writer.constant(index, 'method');
    const { parameters, result } = parseMethodDescriptor(target.descriptor);
    const values = writer.popAll(parameters.map(kindOf));
    writer.markPlace();
    if (kind === 'static method') writer.write(`{const m=${writer.linkAndInitialise({ kind, target })};`);
    else {
      writer.write(`{const site=${writer.link({ kind, target })};`);
      const self = popObject(writer);
      const selected = `site.javaClass===${self}.javaClass?site.method:site.select(${self}.javaClass)`;
      writer.write(`const m=${kind === 'virtual' ? selected : 'site'};`);
      values.unshift(self);
    }
    const call = `m.run(${['t', ...values]})`;
    const expression = `m.isPlain?${call}:${writer.delegateTo(call)}`;
    if (result === 'V') writer.write(`${expression};`);
    else writer.push(kindOf(result), expression);
    writer.write('}');
  };
}

function pushArray(writer: Writer, arrayClass: string): void {
  writer.markPlace();
  writer.push('a', `r.allocateArray(t,${arrayClass},${writer.pop('i')})`);
}

export const objectInstructions: Emitters = {
  getstatic: field(false, true),
  putstatic: field(true, true),
  getfield: field(false, false),
  putfield: field(true, false),
  invokevirtual: invoke('virtual'),
  invokeinterface: invoke('virtual'),
  invokespecial: invoke('special'),
  invokestatic: invoke('static method'),
  invokedynamic: () => {
    throw new InputError('invokedynamic is not supported');
  },
  new: (writer, { operands: [index] }) => {
    const target = writer.constant(index, 'class').value;
    writer.markPlace();
    writer.push('a', `r.allocate(t,${writer.linkAndInitialise({ kind: 'new', target })})`);
  },
  newarray: (writer, { operands: [code] }) => {
    const type = NEW_ARRAY_TYPES[code];
    if (type === undefined) throw new InputError(`there is no array type ${code}`);
    pushArray(writer, writer.link({ kind: 'class', target: `[${type}` }));
  },
  anewarray: (writer, { operands: [index] }) => pushArray(writer, classAt(writer, index, 'array class')),
  multianewarray: (writer, { operands: [index, dimensions] }) => {
    if (dimensions === 0 || !writer.constant(index, 'class').value.startsWith('['.repeat(dimensions))) {
      throw new InputError(`the array does not have ${dimensions} dimensions`);
    }
    const lengths = writer.popAll(Array<Kind>(dimensions).fill('i'));
    writer.markPlace();
    writer.push('a', `r.allocateArrays(t,${classAt(writer, index)},[${lengths}])`);
  },
  arraylength: (writer) => writer.push('i', `${popObject(writer)}.data.length`),
  checkcast: (writer, { operands: [index] }) => {
    const object = writer.pop('a');
    writer.markPlace();
    writer.write(`if(${object}!==null)r.checkCast(${object},${classAt(writer, index)});`);
    writer.push('a', object);
  },
  instanceof: (writer, { operands: [index] }) => {
    const object = writer.pop('a');
    writer.push('i', `${object}!==null&&${object}.javaClass.isA(${classAt(writer, index)})?1:0`);
  },
  athrow: (writer) => {
    writer.markPlace();
    writer.write(`throw ${popObject(writer)};`);
  },
  monitorenter: (writer) => {
    writer.markPlace();
    const monitor = `r.monitorOf(${popObject(writer)})`;
    writer.write(`if(!${monitor}.tryEnter(t))${writer.delegateTo(`${monitor}.enter(t)`)};`);
  },
  monitorexit: (writer) => {
    writer.markPlace();
    writer.write(`r.monitorOf(${popObject(writer)}).exit(t);`);
  },
};

for (const type of 'ilfdabcs') {
  const kind = ('bcs'.includes(type) ? 'i' : type) as Kind;
  objectInstructions[`${type}aload`] = element(kind, false);
  objectInstructions[`${type}astore`] = element(kind, true);
}
