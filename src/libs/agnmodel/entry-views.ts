// Entries in guest memory, where apps' inline code reads them: the four full kinds, and the four that the index keeps.
import {
  CBase,
  Des16,
  type Guest,
  int32,
  pointerTo,
  TRgb,
  uint16,
  uint32,
  uint8,
  type ViewClass,
} from '../../abi/index.js';
import { NO_DATE } from '../../services/calendar/agenda/dates.js';
import {
  type AgendaEntry,
  type AgendaFields,
  AgendaType,
  Attribute,
  BLANK_FIELDS,
  FIELD_NAMES,
  has,
  isTodo,
  movedToDate,
} from '../../services/calendar/agenda/entry.js';
import type { Repeat } from '../../services/calendar/agenda/repeats.js';
import { constructedL, destroy } from '../cntmodel/ownership.js';
import { createTextL, RichText } from '../etext/formatted-text.js';
import { CharLayer, ParaLayer } from '../etext/layers.js';
import { classIndexOf, replacedTextL, withBit } from './objects.js';
import { Extended } from './people.js';
import { RepeatDefinition } from './repeat-definition.js';

export interface Layers {
  readonly paraLayer: ParaLayer | null;
  readonly charLayer: CharLayer | null;
}

/** Each class names its members as `AgendaFields` does. Those that it lacks read as blank. */
export class BasicEntry extends CBase.extend('CAgnBasicEntry', {
  definition: ['iRptDef', pointerTo(() => RepeatDefinition)],
  alarmLead: ['iAlarmPreTime', int32],
  attributes: ['iAttributes', uint16],
  symbol: ['iEntrySymbol', uint16],
}) {
  get fields(): AgendaFields {
    const index = classIndexOf(this, ALL_KINDS);
    const view: Partial<AgendaFields> = this.as(ALL_KINDS[index]);
    const found = Object.fromEntries(FIELD_NAMES.map((name) => [name, view[name] ?? BLANK_FIELDS[name]]));
    const fields = { ...BLANK_FIELDS, ...found, type: index % ENTRY_KINDS.length };
    return isTodo(fields) && fields.last !== NO_DATE ? movedToDate(fields, fields.last) : fields;
  }

  /** With the dates of the instance that it stands for. */
  get instance(): AgendaFields {
    const { fields } = this;
    return has(fields, 'isRepeating') && fields.instanceDate !== NO_DATE
      ? movedToDate(fields, fields.instanceDate)
      : fields;
  }

  get repeat(): Repeat | undefined {
    return has(this, 'isRepeating') ? this.definition?.repeat : undefined;
  }

  change(fields: Partial<AgendaFields>): void {
    const view = this.as(ALL_KINDS[classIndexOf(this, ALL_KINDS)]);
    for (const name of FIELD_NAMES) if (name in fields && name in view) Object.assign(view, { [name]: fields[name] });
  }

  mark(attribute: keyof typeof Attribute, isSet: number | boolean): void {
    this.attributes = withBit(this.attributes, Attribute[attribute], isSet);
  }

  setRepeatL(repeat: Repeat | undefined): void {
    const definition = repeat && RepeatDefinition.newL(this, repeat);
    destroy(this.definition);
    this.definition = definition ?? null;
    this.mark('isRepeating', repeat !== undefined);
    this.noteExceptions();
  }

  noteExceptions(): void {
    this.mark('hasExceptions', Boolean(this.definition?.list));
  }
}

export class Entry extends BasicEntry.extend('CAgnEntry', {
  id: ['iInstanceId.iId', uint32],
  instanceDate: ['iInstanceId.iDate', uint16],
  uniqueId: ['iUniqueId', uint32],
  privacy: ['iReplicationData.iStatus', int32],
  replicas: ['iReplicationData.iCount', uint32],
  changedDate: ['iReplicationData.iLastChangedDate.iDate', uint16],
  changedTime: ['iReplicationData.iLastChangedDate.iTime', uint16],
  sound: ['iAlarmSoundName', pointerTo(() => Des16)],
  richText: ['iRichText', pointerTo(() => RichText)],
  paraLayer: ['iParaFormatLayer', pointerTo(() => ParaLayer)],
  charLayer: ['iCharFormatLayer', pointerTo(() => CharLayer)],
  /** No inline function looks behind this, so the details are there without the server's data around them. */
  details: ['iServerData', pointerTo(() => Extended)],
}) {
  static newL(guest: Guest, type: number, { paraLayer, charLayer }: Layers): Entry {
    return constructedL(guest.createL(ENTRY_KINDS[type]), (entry) => {
      Object.assign(entry, { paraLayer, charLayer, details: Object.assign(guest.createL(Extended), { globalId: '' }) });
      entry.change(BLANK_FIELDS);
      entry.mark('hasDefaultDisplayTime', type !== AgendaType.appointment);
    });
  }

  static fromL(guest: Guest, entry: AgendaEntry, layers: Layers): Entry {
    return constructedL(Entry.newL(guest, entry.type, layers), (made) => made.writeL(entry));
  }

  get extended(): Extended {
    return this.details!;
  }

  get created(): number {
    return this.extended.created;
  }

  set created(date: number) {
    this.extended.created = date;
  }

  get colour(): number {
    return this.extended.colour;
  }

  set colour(colour: number) {
    this.extended.colour = colour;
  }

  get entry(): AgendaEntry {
    const { fields, repeat, richText, sound, extended } = this;
    return { ...fields, ...extended.details, text: richText?.text ?? '', sound: sound?.text ?? '', repeat };
  }

  richTextL(): RichText {
    return (this.richText ??= createTextL(this.guest, RichText, this.paraLayer, this.charLayer));
  }

  writeL(entry: AgendaEntry): void {
    const text = this.richTextL();
    text.replace(0, text.text.length, entry.text);
    this.sound = replacedTextL(this, this.sound, entry.sound);
    this.extended.writeL(entry);
    this.change(entry);
    this.setRepeatL(entry.repeat);
  }
}

export class SortEntry extends BasicEntry.extend('CAgnSortEntry', {
  id: ['iId', uint32],
  colour: ['iSymbolColor', TRgb],
}) {
  static fromL(guest: Guest, entry: AgendaEntry): SortEntry {
    return constructedL(guest.createL(SORT_KINDS[entry.type]), (made) => {
      made.change(entry);
      made.setRepeatL(entry.repeat);
    });
  }
}

const APPOINTMENT = {
  first: ['iBasicAppt.iStartDateTime.iDate', uint16],
  startTime: ['iBasicAppt.iStartDateTime.iTime', uint16],
  last: ['iBasicAppt.iEndDateTime.iDate', uint16],
  endTime: ['iBasicAppt.iEndDateTime.iTime', uint16],
} as const;

const TODO = {
  list: ['iBasicTodo.iTodoListId', uint32],
  duration: ['iBasicTodo.iDuration', uint16],
  last: ['iBasicTodo.iDueDate', uint16],
  crossedOut: ['iBasicTodo.iCrossedOutDate', uint16],
  displayTime: ['iBasicTodo.iDisplayTime', uint16],
  priority: ['iBasicTodo.iPriority', uint8],
  isAlarmFromStart: ['iBasicTodo.iAlarmFrom', uint8],
} as const;

const EVENT = {
  first: ['iBasicEvent.iStartDate', uint16],
  last: ['iBasicEvent.iEndDate', uint16],
  displayTime: ['iBasicEvent.iDisplayTime', uint16],
} as const;

/** In the order of `CAgnEntry::TType`. */
export const ENTRY_KINDS: readonly ViewClass<Entry>[] = [
  Entry.extend('CAgnAppt', APPOINTMENT),
  Entry.extend('CAgnTodo', { ...TODO, displayAs: ['iDisplayDueDateAs', int32] }),
  Entry.extend('CAgnEvent', EVENT),
  Entry.extend('CAgnAnniv', {
    ...EVENT,
    baseYear: ['iBaseYear', int32],
    displayAs: ['iDisplayAs', int32],
    hasBaseYear: ['iHasBaseYear', int32],
  }),
];

const SORT_KINDS: readonly ViewClass<SortEntry>[] = [
  SortEntry.extend('CAgnSortAppt', APPOINTMENT),
  SortEntry.extend('CAgnSortTodo', TODO),
  SortEntry.extend('CAgnSortEvent', EVENT),
  SortEntry.extend('CAgnSortAnniv', EVENT),
];

const ALL_KINDS: readonly ViewClass<BasicEntry>[] = [...ENTRY_KINDS, ...SORT_KINDS];

export const ENTRY_TYPES = {
  CAgnBasicEntry: BasicEntry,
  CAgnEntry: Entry,
  CAgnAppt: Entry,
  CAgnTodo: Entry,
  CAgnEvent: Entry,
  CAgnAnniv: Entry,
  CAgnSortEntry: SortEntry,
  CParaFormatLayer: ParaLayer,
  CCharFormatLayer: CharLayer,
};
