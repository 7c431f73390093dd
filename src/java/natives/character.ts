// java.lang.Character beyond ASCII.
import { getCategory, getNumericValue } from 'unicode-properties';
import { lowerCase, upperCase } from '../../formats/unicode.js';
import { natives } from '../api.js';

/** By the number that `Character.getType` has for each. */
const CATEGORIES = 'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf'.split(
  ' ',
);
const NO_VALUE = -1;
const NOT_WHOLE = -2;

export default [
  natives('java/lang/Character', {
    'getType(char)': (unit: number) => Math.max(0, CATEGORIES.indexOf(getCategory(unit))),
    'unicodeValue(char)': (unit: number) => {
      const value = getNumericValue(unit) ?? undefined;
      return value === undefined ? NO_VALUE : Number.isInteger(value) ? value : NOT_WHOLE;
    },
    'unicodeCase(char, boolean)': (unit: number, upper: boolean) =>
      (upper ? upperCase : lowerCase)(String.fromCharCode(unit)).charCodeAt(0),
  }),
];
