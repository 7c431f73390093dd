// What java.io's object streams cannot do with reflection alone.
import { createHash } from 'node:crypto';
import { u32, utf } from '../../formats/java/big-endian.js';
import { ACC_ABSTRACT, ACC_FINAL, ACC_INTERFACE, ACC_PRIVATE } from '../../formats/java/class-file.js';
import { ACC_PUBLIC, ACC_STATIC, type Member } from '../../formats/java/class-file.js';
import { dottedName } from '../../formats/java/descriptors.js';
import { compareUnits } from '../../formats/unicode.js';
import { JavaError, type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';
import { initialise } from '../initialisation.js';
import type { JavaClass } from '../java-class.js';
import { type Mirror, modifiersOf } from './classes.js';

const ACC_TRANSIENT = 0x80;
/** The flags that count towards a class's stream identifier. */
const CLASS_FLAGS = ACC_PUBLIC | ACC_FINAL | ACC_INTERFACE | ACC_ABSTRACT;
const FIELD_FLAGS = 0xdf;
const METHOD_FLAGS = 0xd3f;

/** As section 4.6 of the Java Object Serialization Specification has it. */
function defaultUid(javaClass: JavaClass): bigint {
  const { file } = javaClass;
  const rank = ({ name }: Member): number => ['<clinit>', '<init>', name].indexOf(name);
  const inOrder = (one: Member, other: Member): number =>
    rank(one) - rank(other) || compareUnits(one.name, other.name) || compareUnits(one.descriptor, other.descriptor);
  const fields = file.fields.filter(({ flags }) => !(flags & ACC_PRIVATE && flags & (ACC_STATIC | ACC_TRANSIENT)));
  const methods = [...file.methods.values()].filter(({ flags }) => !(flags & ACC_PRIVATE));
  const description = [
    utf(javaClass.javaName),
    u32(modifiersOf(javaClass) & CLASS_FLAGS),
    ...file.interfaces.map(dottedName).sort().map(utf),
    ...fields
      .sort(inOrder)
      .flatMap(({ name, flags, descriptor }) => [utf(name), u32(flags & FIELD_FLAGS), utf(descriptor)]),
    ...methods
      .sort(inOrder)
      .flatMap(({ name, flags, descriptor }) => [utf(name), u32(flags & METHOD_FLAGS), utf(dottedName(descriptor))]),
  ];
  return createHash('sha1').update(Uint8Array.from(description.flat())).digest().readBigInt64LE();
}

export const serialisationNatives = natives('java/io/ObjectStreamClass', {
  'descriptorOf(Class)': ({ host }: Mirror) => host.descriptor,
  *'uidOf(Class)'({ host }: Mirror, thread: JavaThread): JavaTask<bigint> {
    const declared = host.findField('serialVersionUID', 'J');
    if (declared?.owner !== host || !declared.isStatic) return defaultUid(host);
    yield* initialise(thread, host);
    return declared.value as bigint;
  },
  *'instantiate(Class, Class)'({ host }: Mirror, constructed: Mirror, thread: JavaThread): JavaTask<JavaObject> {
    const constructor = constructed.host.declaredMethod('<init>()V');
    if (!constructor || host.isAbstract) {
      throw new JavaError('java/io/InvalidClassException', `${host.javaName}; no valid constructor`);
    }
    yield* initialise(thread, host);
    const object = host.allocate();
    yield* constructor.invoke(thread, [object]);
    return object;
  },
});
