// The nested BEGIN and END blocks of a vCalendar or iCalendar file, and the times in them.
import { InputError } from '../input-error.js';
import { formatDateTime, fromCalendar, isValidCalendarTime, type SymbianTime } from '../symbian-time.js';
import { PropertyReader } from '../vcard/property-reader.js';
import { textOf, type VCardProperty } from '../vcard/vcard.js';

export interface Property extends VCardProperty {
  readonly line: number;
}

export class Component {
  readonly properties: Property[] = [];
  readonly children: Component[] = [];

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  all(name: string): Property[] {
    return this.properties.filter((property) => property.name === name && textOf(property).trim() !== '');
  }

  /** Empty if it has none of these. */
  text(...names: string[]): string {
    const [property] = names.flatMap((name) => this.all(name));
    return property ? textOf(property) : '';
  }

  /** Undefined if it has none of these. What `read` refuses is reported with its line. */
  read<T>(names: string | string[], read: (text: string, property: Property) => T): T | undefined {
    return [names].flat().flatMap((name) => this.readAll(name, read))[0];
  }

  readAll<T>(name: string, read: (text: string, property: Property) => T): T[] {
    return this.all(name).map((property) => {
      try {
        return read(textOf(property).trim(), property);
      } catch (error) {
        throw error instanceof InputError ? new InputError(`line ${property.line}: ${error.message}`) : error;
      }
    });
  }
}

/** The VCALENDAR blocks. Text outside them is passed over. */
export function readCalendars(bytes: Uint8Array, codePage?: string): Component[] {
  const reader = new PropertyReader(bytes, 'vCalendar', codePage);
  const calendars: Component[] = [];
  const open: Component[] = [];
  while (!reader.atEnd) {
    const text = reader.nextLine();
    const { line } = reader;
    const [, marker, name] = /^\s*(BEGIN|END) *: *([\w-]+)\s*$/.exec(text.toUpperCase()) ?? [];
    const inner = open.at(-1);
    if (marker === 'BEGIN' && (inner || name === 'VCALENDAR')) {
      open.push(new Component(name, line));
      (inner?.children ?? calendars).push(open.at(-1)!);
    } else if (inner && marker === 'END') {
      if (name !== inner.name) break;
      open.pop();
    } else if (inner && text.trim() !== '') {
      const property = reader.property(text);
      if (property.name === 'VERSION') reader.version = textOf(property).trim() === '1.0' ? '2.1' : '3.0';
      inner.properties.push({ ...property, line });
    }
  }
  const unended = open.at(-1);
  if (!unended) return calendars;
  throw new InputError(
    `the ${unended.name} that begins on line ${unended.line} has no END. The file may have been cut short.`,
  );
}

export interface Stamp {
  readonly time: SymbianTime;
  readonly isUniversal: boolean;
  readonly isDate: boolean;
}

export function parseStamp(text: string): Stamp {
  const found = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d):?(\d\d)?)?(Z)?$/i.exec(text.trim());
  const [year, month, day, hour, minute, second] = (found ?? []).slice(1, 7).map((digits) => Number(digits ?? 0));
  const parts = { year, month, day, hour, minute, second };
  if (!found || !isValidCalendarTime(parts)) throw new InputError(`"${text}" is not a time such as 20070615T093000Z`);
  return { time: fromCalendar(parts), isUniversal: found[7] !== undefined, isDate: found[4] === undefined };
}

export function formatStamp(time: SymbianTime, isUniversal: boolean): string {
  return formatDateTime(time).replace(/[-:]/g, '').replace(' ', 'T') + (isUniversal ? 'Z' : '');
}

/** As `-PT15M` or `P1DT2H`. */
export function parseMinutes(text: string): number {
  const found = /^([+-]?)P(?:(\d{1,4})W)?(?:(\d{1,5})D)?(?:T(?:(\d{1,6})H)?(?:(\d{1,7})M)?(?:\d+S)?)?$/i.exec(text);
  if (!found) throw new InputError(`"${text}" is not a duration such as PT15M`);
  const [weeks, days, hours, minutes] = found.slice(2).map((digits) => Number(digits ?? 0));
  const length = ((weeks * 7 + days) * 24 + hours) * 60 + minutes;
  return found[1] === '-' ? -length : length;
}
