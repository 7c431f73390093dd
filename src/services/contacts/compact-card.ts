// Nokia's compact business card, as it came in a text message: a name, a company and a title, then numbers and addresses.
import { type ContactField, isFull } from './contact.js';
import { kindNamed, newField } from './field-kinds.js';

const NUMBER_LINE = /^(tel|fax) +(?:\((.*?)\) *)?(.*)$/i;

/** The first three lines may be empty. The name is the family name, then the given name. */
export function compactCardFields(text: string): ContactField[] {
  const [name = '', company = '', title = '', ...rest] = text.replace(/^Business Card\r?\n/i, '').split(/\r?\n/);
  const [family, ...given] = name.trim().split(' ');
  const values = [
    ['last name', family],
    ['first name', given.join(' ')],
    ['company', company],
    ['job title', title],
  ];
  const postal: string[] = [];
  for (const line of rest.filter(Boolean)) {
    const [, word, label = '', number] = NUMBER_LINE.exec(line) ?? [];
    if (word?.toLowerCase() === 'fax') values.push(['fax', number]);
    else if (word !== undefined) values.push([/gsm|mobile/i.test(label) ? 'mobile' : 'phone', number]);
    else if (/^\S+@\S+$/.test(line)) values.push(['email', line]);
    else postal.push(line);
  }
  values.push(['address label', postal.join('\n')]);
  return values.map(([kind, value]) => newField(kindNamed(kind), value.trim())).filter(({ value }) => isFull(value));
}
