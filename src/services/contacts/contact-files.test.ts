import { describe, expect, it } from 'vitest';
import { InputError } from '../../formats/input-error.js';
import { SeededRandom } from '../../formats/seeded-random.js';
import { fromCalendar } from '../../formats/symbian-time.js';
import { encodeAs } from '../../formats/user-text.js';
import { writeVCard } from '../../formats/vcard/write-vcard.js';
import { readContactFile } from './contact-files.js';
import { rowsIn, storeOf, storeWith } from './contacts-for-tests.js';
import { FIELD_KINDS, newField } from './field-kinds.js';
import { fieldCells } from './field-rows.js';
import { contactToVCard } from './vcard-export.js';

const ZOE = {
  'first name': 'Zoë',
  'last name': 'Müller',
  mobile: '+49 151 1',
  'work fax': '+49 30 2',
  email: 'zoe@example.org',
  address: 'Weg 1, Köln',
  birthday: '1980-03-22',
  note: 'One; two,\nthree',
};

const FILES = {
  'android.vcf': `BEGIN:VCARD
VERSION:2.1
N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=4D=C3=
=BCller;Zo=C3=AB;;;
TEL;CELL;PREF:+49 151 1
TEL;WORK;FAX:+49 30 2
EMAIL;HOME:zoe@example.org
ADR;HOME;CHARSET=Windows-1252;QUOTED-PRINTABLE:;;Weg 1;K=F6ln;;;
BDAY:19800322
NOTE;ENCODING=QUOTED-PRINTABLE:One; two,=0D=0Athree=

CATEGORIES:My Contacts
END:VCARD`,
  'iphone.vcf': `BEGIN:VCARD
VERSION:3.0
N:Müller;Zoë;;;
item1.EMAIL;type=INTERNET;type=pref:zoe@exam
 ple.org
TEL;type=IPHONE;type=CELL;type=VOICE:+49 151 1
TEL;type=WORK;type=FAX:+49 30 2
item2.ADR;type=HOME:;;Weg 1;Köln;;;
item2.X-ABADR:de
BDAY;value=date:1980-03-22
NOTE:One\\; two\\,\\nthree
END:VCARD`,
  'version4.vcf': `begin:vcard
version:4.0
FN:Zoë Müller
TEL;VALUE=uri;TYPE="cell,voice";PREF=1:tel:+49 151 1
TEL;TYPE=work,fax:+49 30 2
EMAIL:zoe@example.org
ADR;LABEL="Weg 1: Köln":;;Weg 1;Köln;;;
BDAY:19800322T101500Z
ANNIVERSARY;VALUE=text:circa 2000
NOTE:One; two\\,\\Nthree
end:vcard`,
  'outlook.csv': `Title,First Name,Last Name,Home Street,Home City,Business Fax,Mobile Phone,Anniversary,Birthday,E-mail Address,Notes
,Zoë,Müller,Weg 1,Köln,+49 30 2,+49 151 1,0/0/00,3/22/1980,zoe@example.org,"One; two,
three"`,
  'google.csv': `Name,Given Name,Family Name,Birthday,Notes,Group Membership,E-mail 1 - Type,E-mail 1 - Value,Phone 1 - Label,Phone 1 - Value,Phone 2 - Type,Phone 2 - Value,Address 1 - Type,Address 1 - Street,Address 1 - City
Zoë Müller,Zoë,Müller,1980-03-22,"One; two,
three",* myContacts,* Home,zoe@example.org,Mobile,+49 151 1,Work Fax,+49 30 2,Home,Weg 1,Köln`,
  'sheet.csv': `Our friends;;

FIRST_NAME;Surname;Mobile;Work fax;E-Mail;Address;Date of birth;Note
;;;
Zoë;Müller;+49 151 1;+49 30 2;zoe@example.org;Weg 1, Köln;22.03.1980;"One; two,
three"`,
};

const read = (text, name = 'people.csv') => readContactFile(Buffer.from(text), name);
const cardOf = (...lines) => ['BEGIN:VCARD', 'VERSION:3.0', ...lines, 'END:VCARD'].join('\r\n');
const fieldsIn = (text, name) => read(text, name).contacts[0].fields.map((field) => fieldCells(field).join('|'));

describe('a file of contacts', () => {
  describe.each(Object.entries(FILES))('%s', (name, text) => {
    it.each([
      ['UTF-8', Buffer.from(text)],
      ['a byte-order mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n\r\n`)],
      ['UTF-16', encodeAs(`\ufeff${text}`, 'utf-16le')],
      ['Windows-1252', encodeAs(text, 'windows-1252')],
    ])('reads the same in %s', (_, bytes) => {
      const store = storeOf(readContactFile(bytes, name).contacts);
      expect(rowsIn(store, [...Object.keys(ZOE), 'groups'])).toEqual([{ ...ZOE, groups: '' }]);
    });
  });

  it("keeps Apple's and Google's labels, relations, dates and photos", () => {
    const card = cardOf(
      'a.TEL:1',
      'a.X-ABLabel:Boat',
      'b.X-ABDATE:2001-02-03',
      'b.X-ABLabel:_$!<Anniversary>!$_',
      'c.X-ABRELATEDNAMES:Kim',
      'c.X-ABLabel:_$!<Spouse>!$_',
      'd.TEL:2',
      'd.X-ABLabel:_$!<AssistantPhone>!$_',
      'PHOTO:data:image/jpeg;base64,AAEC',
    );
    expect(fieldsIn(card)).toEqual([
      'phone|Boat|1',
      'anniversary|Anniversary|2001-02-03',
      'spouse|Spouse|Kim',
      "assistant phone|Assistant's phone|2",
      'photo|Thumbnail|3 bytes',
    ]);
    expect(fieldsIn('Phone 1 - Type,Phone 1 - Value\nBoat,1 ::: 2')).toEqual(['phone|Boat|1', 'phone|Boat|2']);
  });

  it('reports the columns that it skips', () => {
    expect(read('First Name,Gender,Hobby\nAda,Female,').skippedColumns).toEqual(['Gender']);
  });

  it.each([
    [
      'a.csv',
      'name,birthday\nAda,1815-12-10\nAlan,01/02/1912',
      'a.csv: line 3, column "birthday": "01/02/1912" is ambiguous',
    ],
    ['a.csv', 'name,mobil\nAda,1', 'Rename it to "mobile"'],
    ['a.csv', 'name,mobile\nAda,4.42079E+11', 'a spreadsheet has rounded this number'],
    ['a.vcf', 'hello', 'a.vcf: there is no BEGIN:VCARD'],
    ['a.vcf', 'BEGIN:VCARD\nN:Lovelace', 'begins on line 1 has no END:VCARD'],
    ['a.vcf', cardOf('N:Lovelace', 'stray text'), 'line 4: "stray text" is not a vCard property'],
    ['a.vcf', cardOf('BDAY:01/02/1912'), 'the card on line 1: "01/02/1912" is ambiguous'],
    ['a.vcf', 'BEGIN:VCARD\nAGENT:\n'.repeat(20), 'nested too deeply'],
  ])('refuses %s holding %j', (name, text, cause) => {
    expect(() => read(text, name)).toThrow(cause);
  });

  it('gives contacts or an InputError however it is damaged', () => {
    const random = new SeededRandom(7);
    for (let round = 0; round < 1500; round++) {
      const [name, text] = random.pick(Object.entries(FILES));
      const bytes = Buffer.from(text).subarray(0, random.below(4) ? undefined : random.below(text.length));
      for (let hit = 0; hit < 4; hit++)
        bytes[random.below(text.length)] = random.pick([...Buffer.from('\n;:="\\, '), random.below(256)]);
      try {
        expect(readContactFile(bytes, name).contacts).toBeInstanceOf(Array);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }
  });
});

describe('vCard export', () => {
  it('writes version 2.1 as a phone does', () => {
    const item = storeWith([{ ...ZOE, company: 'A;B' }]).default.item(1);
    expect(
      Buffer.from(writeVCard(contactToVCard(item, { excludeUid: true })))
        .toString()
        .split('\r\n'),
    ).toEqual([
      'BEGIN:VCARD',
      'VERSION:2.1',
      'REV:20070615T093000Z',
      'N;ENCODING=QUOTED-PRINTABLE;CHARSET=UTF-8:M=C3=BCller;Zo=C3=AB;;;',
      'ADR;ENCODING=QUOTED-PRINTABLE;CHARSET=UTF-8:;;Weg=201,=20K=C3=B6ln;;;;',
      'ORG:A\\;B;',
      'TEL;CELL:+49 151 1',
      'TEL;FAX;WORK:+49 30 2',
      'EMAIL;INTERNET:zoe@example.org',
      'BDAY:19800322',
      'NOTE;ENCODING=QUOTED-PRINTABLE:One;=20two,=0D=0Athree',
      'END:VCARD',
      '',
    ]);
  });

  it('lets any contact survive export and import', () => {
    const random = new SeededRandom(11);
    const kinds = FIELD_KINDS.filter(({ name }) => !['dtmf', 'picture file', 'ringing tone'].includes(name));
    const pieces = [...'aZ9;:,=\\" \n\t.éЖ漢😀', 'END:VCARD', '\\n', '=20', 'a long run of plain words '.repeat(3)];
    const text = () =>
      `a${Array.from({ length: random.below(8) }, () => random.pick(pieces)).join('')}${random.pick([...'z\\;='])}`;
    const valueFor = ({ empty }) => {
      if (typeof empty === 'bigint')
        return fromCalendar({ year: 1 + random.below(2100), month: 1 + random.below(12), day: 28 });
      return typeof empty === 'string' ? text() : random.bytes(1 + random.below(200));
    };
    const summary = (fields) => fields.map((field) => `${fieldCells(field)} ${field.value}`).sort();
    for (let round = 0; round < 400; round++) {
      const fields = Array.from({ length: 1 + random.below(12) }, () => random.pick(kinds)).map((kind) =>
        newField(kind, valueFor(kind), random.pick([kind.label, 'Bateau: à moi; oui'])),
      );
      const options = { includeExtensions: true, numberRepeats: round % 2 === 0 };
      const card = contactToVCard(storeOf([{ fields, groups: [] }]).default.item(1), options);
      expect(summary(readContactFile(writeVCard(card), 'a.vcf').contacts[0].fields)).toEqual(summary(fields));
    }
  });
});
