// Any number of plausible contacts, the same on every run, for scenarios that need a long list.
import { kindNamed, newField } from './field-kinds.js';
import type { NewContact } from './vcard-import.js';

const GIVEN_NAMES = 'Alex Bea Chen Dara Eli Femi Gus Hana Ivo Jun Kit Lena Milo Nia Omar Pia Raj Sol Tove'.split(' ');
const SYLLABLES = 'mar dol ken bri sto val ner tis cor lan fen rud hol gas pel wyn jor'.split(' ');
/** Ofcom keeps numbers that start so for drama, though only the first thousand. */
const FIRST_NUMBER = 447_700_900_000;

/** Each has its own family name and number. */
export function madeUpContacts(count: number): NewContact[] {
  return Array.from({ length: count }, (_, index) => {
    const digits = [...(index + SYLLABLES.length).toString(SYLLABLES.length)].reverse();
    const family = digits.map((digit) => SYLLABLES[parseInt(digit, SYLLABLES.length)]).join('');
    const fields = [
      newField(kindNamed('last name'), family[0].toUpperCase() + family.slice(1)),
      newField(kindNamed('first name'), GIVEN_NAMES[index % GIVEN_NAMES.length]),
      newField(kindNamed('mobile'), `+${FIRST_NUMBER + index}`),
    ];
    return { fields, groups: [] };
  });
}
