// CCalUser and CCalAttendee.
import { declareExports } from '../../abi/index.js';
import { ANSWERS, BLANK_PERSON, type Person, ROLES } from '../../formats/vcalendar/entry.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { holderOf } from './holder.js';

export class User extends holderOf<Person>('CCalUser') {}
export class Attendee extends User.extend('CCalAttendee') {}

/** An enumeration's value, if it has such a one. */
export function namedL<Name>(names: readonly Name[], index: number): Name {
  if (names[index] === undefined) throw new Leave(KErrArgument);
  return names[index];
}

const { method, func, declarations } = declareExports({ CCalUser: User, CCalAttendee: Attendee });
export const peopleExports = declarations;

for (const [owner, view] of [
  ['CCalUser', User],
  ['CCalAttendee', Attendee],
] as const) {
  func(`${owner}::NewL(TDesC16 const&)`, (address, guest) =>
    guest.createL(view).hold({ ...BLANK_PERSON, address: address.text }),
  );
  func(`${owner}::NewL(TDesC16 const&, TDesC16 const&)`, (address, sentBy, guest) =>
    guest.createL(view).hold({ ...BLANK_PERSON, address: address.text, sentBy: sentBy.text }),
  );
}
method('CCalUser::~CCalUser()', (user) => user.freeTexts());
method('CCalUser::Address() const', (user) => user.lendL('address', user.value.address));
method('CCalUser::SentBy() const', (user) => user.lendL('sentBy', user.value.sentBy));
method('CCalUser::CommonName() const', (user) => user.lendL('name', user.value.name));
method('CCalUser::SetCommonNameL(TDesC16 const&)', (user, { text }) => user.change({ name: text }));

method('CCalAttendee::RoleL() const', ({ value }) => value.role);
method('CCalAttendee::StatusL() const', ({ value }) => value.answer);
method('CCalAttendee::ResponseRequested() const', ({ value }) => value.isAnswerWanted);
method('CCalAttendee::SetRoleL(CCalAttendee::TCalRole)', (attendee, role) =>
  attendee.change({ role: ROLES.indexOf(namedL(ROLES, role)) }),
);
method('CCalAttendee::SetStatusL(CCalAttendee::TCalStatus)', (attendee, answer) =>
  attendee.change({ answer: ANSWERS.indexOf(namedL(ANSWERS, answer)) }),
);
method('CCalAttendee::SetResponseRequested(int)', (attendee, isWanted) =>
  attendee.change({ isAnswerWanted: isWanted !== 0 }),
);
