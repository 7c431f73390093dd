// Writes vCard 2.1 as a Symbian phone does: CRLF, and quoted-printable for whatever is not plain ASCII.
import { asBuffer, encodeAs } from '../user-text.js';
import { partsOf, STRUCTURED_PROPERTIES, type VCard, type VCardProperty } from './vcard.js';

const LONGEST_LINE = 76;
const BASE64_LINE = /.{1,64}/g;
const BASE64_INDENT = '    ';

export function writeVCard(card: VCard, charset = 'UTF-8'): Uint8Array {
  return Buffer.from(cardText(card, charset));
}

function cardText(card: VCard, charset: string): string {
  const lines = card.properties.map((property) => propertyText(property, charset));
  return ['BEGIN:VCARD', 'VERSION:2.1', ...lines, 'END:VCARD\r\n'].join('\r\n');
}

export function propertyText(property: VCardProperty, charset: string): string {
  const { name, types, parameters, value } = property;
  const named = Object.entries(parameters).map(([key, text]) => `${key}=${parameterText(text)}`);
  const head = [name, ...types, ...named].join(';');
  if (value instanceof Uint8Array) {
    const lines = asBuffer(value).toString('base64').match(BASE64_LINE) ?? [];
    return [`${head};ENCODING=BASE64:`, ...lines.map((line) => BASE64_INDENT + line), ''].join('\r\n');
  }
  if ('properties' in value) return `${head}:\r\n${cardText(value, charset).trimEnd()}`;

  const special = STRUCTURED_PROPERTIES.has(name) ? /[;\\]/g : /(?<=\\);/g;
  const text = partsOf(property)
    .map((part) => part.replace(special, '\\$&'))
    .join(';');
  if (/^[ -~]*$/.test(text)) return folded(`${head}:`, text);
  const declared = /^[\t-~]*$/.test(text) ? '' : `;CHARSET=${charset}`;
  return quotedPrintable(
    `${head};ENCODING=QUOTED-PRINTABLE${declared}:`,
    encodeAs(text.replace(/\n/g, '\r\n'), charset),
  );
}

function parameterText(text: string): string {
  const oneLine = text.replace(/["\r\n]/g, ' ');
  return /[;:]/.test(oneLine) ? `"${oneLine}"` : oneLine;
}

/** Version 2.1 may break a line only before a space. */
function folded(head: string, text: string): string {
  const lines = [head];
  text.split(/(?= [^ ])/).forEach((word, index) => {
    if (index > 0 && lines[lines.length - 1].length + word.length > LONGEST_LINE) lines.push(word);
    else lines[lines.length - 1] += word;
  });
  return lines.join('\r\n');
}

function quotedPrintable(head: string, bytes: Uint8Array): string {
  const lines = [head];
  for (const byte of bytes) {
    const character = String.fromCharCode(byte);
    const code = /[!-9;<>-~]/.test(character) ? character : `=${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    if (lines[lines.length - 1].length + code.length >= LONGEST_LINE) lines.push(code);
    else lines[lines.length - 1] += code;
  }
  return lines.join('=\r\n');
}
