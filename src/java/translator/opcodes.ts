// The JVM's instructions, named as in its specification.

const forTypes = (types: string, ...names: string[]): string[] =>
  names.flatMap((name) => [...types].map((type) => type + name));
const forFirstLocals = (name: string): string[] =>
  forTypes('ilfda', name).flatMap((typed) => [0, 1, 2, 3].map((index) => `${typed}_${index}`));
const words = (text: string): string[] => text.split(' ');
const CONDITIONS = words('eq ne lt ge gt le');

/** By opcode. */
export const MNEMONICS: readonly string[] = [
  ...words('nop aconst_null iconst_m1 iconst_0 iconst_1 iconst_2 iconst_3 iconst_4 iconst_5 lconst_0 lconst_1'),
  ...words('fconst_0 fconst_1 fconst_2 dconst_0 dconst_1 bipush sipush ldc ldc_w ldc2_w'),
  ...forTypes('ilfda', 'load'),
  ...forFirstLocals('load'),
  ...forTypes('ilfdabcs', 'aload'),
  ...forTypes('ilfda', 'store'),
  ...forFirstLocals('store'),
  ...forTypes('ilfdabcs', 'astore'),
  ...words('pop pop2 dup dup_x1 dup_x2 dup2 dup2_x1 dup2_x2 swap'),
  ...forTypes('ilfd', 'add', 'sub', 'mul', 'div', 'rem', 'neg'),
  ...forTypes('il', 'shl', 'shr', 'ushr', 'and', 'or', 'xor'),
  ...words('iinc i2l i2f i2d l2i l2f l2d f2i f2l f2d d2i d2l d2f i2b i2c i2s lcmp fcmpl fcmpg dcmpl dcmpg'),
  ...CONDITIONS.map((condition) => `if${condition}`),
  ...CONDITIONS.map((condition) => `if_icmp${condition}`),
  ...words('if_acmpeq if_acmpne goto jsr ret tableswitch lookupswitch'),
  ...forTypes('ilfda', 'return'),
  ...words('return getstatic putstatic getfield putfield invokevirtual invokespecial invokestatic invokeinterface'),
  ...words('invokedynamic new newarray anewarray arraylength athrow checkcast instanceof monitorenter monitorexit'),
  ...words('wide multianewarray ifnull ifnonnull goto_w jsr_w'),
];
