// Encodings from the ARM manual, as patterns for random programs. They owe nothing to the decoder.
//
// A pattern is instructions separated by `;`, each a row of fields. A field is bits (`x` is a random one) or a letter:
//   c  a condition            d  a register that may be overwritten     s  any register but PC     p  any register
//   B, O, E  a base, an offset and a third register, distinct and fixed for the pattern; b, o, e are their 3-bit forms
//   w  a random 3-bit register
// r10 points at the data and r11 counts the main loop; nothing overwrites them, or SP, by chance.

export interface PatternSet {
  readonly v4: readonly string[];
  readonly v5: readonly string[];
  readonly v6: readonly string[];
}

/** `add B, r10, #n*8` and `and O, O, #0x18` */
const ARM_POINTERS = '1110 00101000 1010 B 1111 00xxxxx0; 1110 00100000 O O 0000 00011000';
const withArmPointers = (patterns: string[]): string[] => patterns.map((pattern) => `${ARM_POINTERS}; ${pattern}`);

const ARM_OPERANDS = ['0 # xxxxx xx0 p', '0 # 00000 xx0 s', '1 # xxxx xxxxxxxx', '1 # 0000 0000xxxx'];
const ARM_DATA = ['0xxx x p d', '0xxx 1 s d', '1100 x p d', '1110 x s d', '11x1 x 0000 d', '10xx 1 s 0000'];

export const ARM: PatternSet = {
  v4: [
    ...ARM_DATA.flatMap((data) => ARM_OPERANDS.map((operand) => `c 00 ${operand.replace('#', data)}`)),
    'c 000 0xxx x s d s 0xx1 s',
    'c 000 11x1 x 0000 d s 0xx1 s',
    '1110 00100000 O O 0000 00111111; c 000 11x1 1 0000 d O 0xx1 s',
    'c 0000000 x d 0000 s 1001 s',
    'c 0000001 x d s s 1001 s',
    'c 00001xx x B E s 1001 s',
    'c 00010 0 00 1111 d 000000000000',
    'c 00110 0 10 1000 1111 0010 0000xxxx',
    'c 010 11001 1111 d 0000000xxx00',
    'c 010 1100x 1101 d 0000000xxx00',
    ...withArmPointers([
      'c 010 1x0xx B E 000000xxxx00',
      'c 010 0x00x B E 000000xxxx00',
      'c 010 1x1xx B E 000000xxxxxx',
      'c 010 0x10x B E 000000xxxxxx',
      'c 011 1xxxx B E 0000x000 O',
      'c 011 0xx0x B E 0000x000 O',
      'c 011 1x1xx B E 000x1 010 O',
      'c 000 1x1xx B E 00xx 1011 xxx0',
      'c 000 0x00x B E 0000 1011 O',
      'c 000 1x1x1 B E 00xx 1101 xxxx',
      'c 000 1x0x1 B E 0000 1111 O',
      'c 000 0x101 B E 00xx 1111 xxx0',
      'c 00010x00 B E 0000 1001 O',
      'c 100 xx00x B 0x0x00xxxxxxxxx1',
      'c 010 1x0xx B E 000000xxxx00; c 010 1x00x B E 000000xxxx00; c 010 0x00x B E 000000xxxx00',
      '1110 010 1x10x B E 0000000000xx; 1110 000 1x1xx B E 0000 1011 xx00; c 010 1x00x B E 000000xxxx00',
    ]),
    '1110 00101000 1010 1100 1111 00xxxxx0; c 100 xx01x 1100 0x0000xxxxxxxxx1',
  ],
  v5: [
    'c 00010110 1111 d 1111 0001 s',
    'c 00010xx0 s d 0000 0101 s',
    'c 00010000 d s s 1xx0 s',
    'c 00010010 d s s 1x00 s',
    'c 00010010 d 0000 s 1x10 s',
    'c 00010100 B E s 1xx0 s',
    'c 00010110 d 0000 s 1xx0 s',
    'c 00010 0 10 1000 1111 00000000 s',
    '1111 0101x101 s 1111 xxxxxxxxxxxx',
    '1110 00101000 1010 1100 1111 00xxxxx0; c 000 1x1x0 1100 0xx0 00xx 11x1 x000',
    '1110 00101000 1010 1100 1111 00xxxxx0; c 000 0x100 1100 0xx0 00xx 11x1 x000',
  ],
  v6: [
    ...['x01', 'x1x'].flatMap((kind) => ['0xx', '100', '111'].map((lanes) => `c 01100${kind} s d 1111 ${lanes}1 s`)),
    'c 01101000 s d xxxxx x01 s',
    'c 01101x1 xxxxx d xxxxx x01 s',
    'c 01101x10 xxxx d 1111 0011 s',
    'c 01101x1x p d xx00 0111 s',
    'c 01101x1x 1111 d xx00 0111 s',
    'c 01101x00 p d xx00 0111 s',
    'c 01101011 1111 d 1111 x011 s',
    'c 01101111 1111 d 1111 1011 s',
    'c 01101000 s d 1111 1011 s',
    'c 01110000 d p s 0xx1 s',
    'c 01110100 B E s 0xx1 s',
    'c 01110101 d p s 00x1 s',
    'c 01110101 d s s 11x1 s',
    'c 01111000 d p s 0001 s',
    'c 00000100 B E s 1001 s',
    'c 00010 0 10 x100 1111 00000000 s',
    ...withArmPointers([
      '1110 00011001 B E 1111 1001 1111; 1110 00011000 B E 1111 1001 O; 1110 00011000 B O 1111 1001 E',
    ]),
  ],
};

/** `mov B, r10; add B, #n*4; mov O, #n*4` */
const THUMB_POINTERS = '01000110 0 1010 b; 00110 b xxxxxx00; 00100 o 000xxx00';

export const THUMB: PatternSet = {
  v4: [
    '0000x xxxxx w w',
    '00010 xxxxx w w',
    '00011 xx w w w',
    '001xx w xxxxxxxx',
    ...Array<string>(4).fill('010000 xxxx w w'),
    '00100 o 00xxxxxx; 010000 001x o w',
    '00100 o 00xxxxxx; 010000 0100 o w',
    '010001 x0 0 1xxx w',
    '010001 x0 1 s 00x',
    '010001 01 0 1x0x w',
    '01001 w 00000xxx',
    '1001x w 00000xxx',
    '1010x w xxxxxxxx',
    '10110101 00001111; 10111100 11010101; 01000110 0 1101 w',
    ...[
      '0101 xxx o b w',
      '011xx 00xxx b w',
      '1000x 00xxx b w',
      '011xx 00xxx b e; 011xx 00xxx b e; 1000x 00xxx b e',
    ].map((pattern) => `${THUMB_POINTERS}; ${pattern}`),
    '01000110 0 1010 000; 1100x 000 xxxxxx10',
    '01000110 0 1010 000; 11001 000 xxxxxxx1',
  ],
  v5: [],
  v6: ['10110010 xx w w', '10111010 0x w w', '10111010 11 w w', '010001 10 0 0xxx w'],
};

export const VFP: readonly string[] = [
  ...['1110 0x## xxxx xxxx 1010 xxx0 xxxx', '1110 00## xxxx xxxx 1011 0x00 xxxx'].flatMap((arithmetic) =>
    ['0x', '0x', '10', '11', '11'].map((kind) => `c ${arithmetic.replace('##', kind)}`),
  ),
  'c 1110 1x00 xxxx xxxx 1010 x0x0 xxxx',
  'c 1110 1000 xxxx xxxx 1011 0000 xxxx',
  'c 1110 1x11 000x xxxx 1010 x1x0 xxxx',
  // One register of these is a scalar, because qemu 7.2 steps the wrong one when both are vectors of doubles.
  'c 1110 1011 000x 00xx 1011 x100 xxxx',
  'c 1110 1011 000x xxxx 1011 x100 00xx',
  'c 1110 1x11 0100 xxxx 1010 x1x0 xxxx; c 1110 1111 0001 1111 1010 0001 0000',
  'c 1110 1011 0100 xxxx 1011 x100 xxxx; c 1110 1111 0001 1111 1010 0001 0000',
  'c 1110 1011 0101 xxxx 101x x100 0000; c 1110 1111 0001 d 1010 0001 0000',
  'c 1110 1011 0111 xxxx 1010 11x0 xxxx',
  'c 1110 1x11 0111 xxxx 1011 1100 xxxx',
  'c 1110 1011 1000 xxxx 101x x1x0 xxxx',
  'c 1110 1x11 110x xxxx 101x x100 xxxx',
  'c 1110 000x xxxx d 1010 x001 0000',
  'c 1110 00xx xxxx d 1011 0001 0000',
  'c 1100 010x B E 101x 0001 xxxx',
  '1110 00111010 0000 B 0101 000000xx; 1110 00111000 B B 0000 000x0000; c 1110 1110 0001 B 1010 0001 0000',
  ...withArmPointers([
    'c 1101 x00x B xxxx 101x 000xxxx0',
    'c 1100 10xx B 0xxx 101x 0000x1x0',
    'c 1101 001x B 0xxx 1011 0000x1xx',
    'c 1101 0x1x B 0xxx 1010 0000xxx1',
  ]),
];

/** The shortcuts, any encoding at all, system calls, and accesses through whatever a register holds. */
export const WILD_ARM = [
  'c 1111 1110 000000000000000 xxxxx',
  'xxxxxxxx xxxxxxxx xxxxxxxx xxxxxxxx',
  'c 01 0xxxxx s d 0000xxxxxxxx',
  'c 1111 0000000000000000 xxxxxxxx',
];
export const WILD_THUMB = ['xxxxxxxx xxxxxxxx', '011xx xxxxx w w', '11011111 xxxxxxxx'];
