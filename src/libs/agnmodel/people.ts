// CAgnAttendee, CAgnCategory, and the extended details of an entry that own them.
import {
  bool32,
  CBase,
  declareExports,
  Des16,
  type Guest,
  int32,
  pointerTo,
  textBuffer,
  uint16,
  TRgb,
} from '../../abi/index.js';
import { STANDARD_CATEGORIES } from '../../formats/vcalendar/entry.js';
import { LONGEST_GLOBAL_ID } from '../../services/calendar/agenda/conversion.js';
import type { AgendaEntry, Attendee } from '../../services/calendar/agenda/entry.js';
import { ENeedsAction } from '../../services/calendar/agenda/people.js';
import { spanOf } from '../cntmodel/field-storage.js';
import { constructedL, destroy } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { replacedTextL } from './objects.js';
import { present } from './panics.js';

const EExtended = STANDARD_CATEGORIES.length;

export class AttendeeView extends CBase.extend('CAgnAttendee', {
  role: ['iRole', int32],
  status: ['iStatus', int32],
  expectation: ['iExpect', int32],
  isAnswerWanted: ['iRsvp', bool32],
  text: ['iAddress', pointerTo(() => Des16)],
}) {
  static newL(guest: Guest, attendee: Attendee): AttendeeView {
    return constructedL(guest.createL(AttendeeView), (made) => made.writeL(attendee));
  }

  get attendee(): Attendee {
    const { role, status, expectation, isAnswerWanted, text } = this;
    return { address: text?.text ?? '', role, status, expectation, isAnswerWanted };
  }

  writeL({ address, ...rest }: Attendee): void {
    Object.assign(this, rest, { text: replacedTextL(this, this.text, address) });
  }

  release(): void {
    destroy(this.text);
  }
}

export class Category extends CBase.extend('CAgnCategory', {
  text: ['iExtendedCategoryName', pointerTo(() => Des16)],
  type: ['iCategoryType', int32],
}) {
  static newL(guest: Guest, type: number, name: string): Category {
    return constructedL(guest.createL(Category), (made) => made.writeL(type, name));
  }

  get name(): string {
    return STANDARD_CATEGORIES[this.type] ?? this.text?.text ?? '';
  }

  writeL(type: number, name: string): void {
    Object.assign(this, { type, text: replacedTextL(this, this.text, type === EExtended ? name : '') });
  }

  release(): void {
    destroy(this.text);
  }
}

type Details = Pick<AgendaEntry, 'location' | 'globalId' | 'attendees' | 'categories'>;

export class Extended extends CBase.extend('CAgnExtendedEntry', {
  attendeeList: ['iAttendeeList', pointerTo(() => WordArray)],
  categoryList: ['iCategoryList', pointerTo(() => WordArray)],
  globalId: ['iGlobalId', textBuffer(LONGEST_GLOBAL_ID)],
  globalIdBuffer: ['iGlobalId', Des16],
  location: ['iLocation', pointerTo(() => Des16)],
  created: ['iCreationDate', uint16],
  colour: ['iBackgroundSymbolColor', TRgb],
}) {
  get attendees(): AttendeeView[] {
    return this.attendeeList?.objects(AttendeeView) ?? [];
  }

  get categories(): Category[] {
    return this.categoryList?.objects(Category) ?? [];
  }

  get details(): Details {
    return {
      location: this.location?.text ?? '',
      globalId: this.globalId,
      attendees: this.attendees.map(({ attendee }) => attendee),
      categories: this.categories.map(({ name }) => name),
    };
  }

  /** It takes the object over, unless it leaves. */
  appendL(list: 'attendeeList' | 'categoryList', object: CBase): void {
    (this[list] ??= WordArray.newL(this.guest)).appendWordsL([object.address]);
  }

  writeL({ location, globalId, attendees, categories }: Details): void {
    const { guest } = this;
    this.release();
    Object.assign(this, { globalId, location: replacedTextL(this, null, location) });
    for (const attendee of attendees)
      constructedL(AttendeeView.newL(guest, attendee), (made) => this.appendL('attendeeList', made));
    for (const name of categories) {
      const type = STANDARD_CATEGORIES.includes(name) ? STANDARD_CATEGORIES.indexOf(name) : EExtended;
      constructedL(Category.newL(guest, type, name), (made) => this.appendL('categoryList', made));
    }
  }

  release(): void {
    [...this.attendees, ...this.categories, this.attendeeList, this.categoryList, this.location].forEach(destroy);
    Object.assign(this, { attendeeList: null, categoryList: null, location: null });
  }
}

const { method, func, declarations } = declareExports({ CAgnAttendee: AttendeeView, CAgnCategory: Category });
export const peopleExports = declarations;

func('CAgnAttendee::NewL(TDesC16 const&)', ({ text }, guest) =>
  AttendeeView.newL(guest, { address: text, role: 0, status: ENeedsAction, expectation: 0, isAnswerWanted: false }),
);
method('CAgnAttendee::~CAgnAttendee()', (attendee) => attendee.release());
method('CAgnAttendee::Copy(CAgnAttendee*)', (attendee, other) => attendee.writeL(present(other).attendee));
method('CAgnAttendee::Address() const -> TPtrC16', ({ text }) => spanOf(text));
method('CAgnAttendee::SetRole(CAgnAttendee::TAgnRole)', (attendee, role) => void (attendee.role = role));
method('CAgnAttendee::SetStatus(CAgnAttendee::TAgnStatus)', (attendee, status) => void (attendee.status = status));
method(
  'CAgnAttendee::SetExpect(CAgnAttendee::TAgnExpect)',
  (attendee, expected) => void (attendee.expectation = expected),
);
method(
  'CAgnAttendee::SetResponseRequested(int)',
  (attendee, isWanted) => void (attendee.isAnswerWanted = isWanted !== 0),
);

func('CAgnCategory::NewL(CAgnCategory::TAgnCategoryType)', (type, guest) => Category.newL(guest, type, ''));
func('CAgnCategory::NewL(TDesC16 const&)', ({ text }, guest) => Category.newL(guest, EExtended, text));
method('CAgnCategory::~CAgnCategory()', (category) => category.release());
method('CAgnCategory::Copy(CAgnCategory*)', (category, other) =>
  category.writeL(present(other).type, present(other).name),
);
method('CAgnCategory::ExtendedCategoryName() const -> TPtrC16', ({ text }) => spanOf(text));
