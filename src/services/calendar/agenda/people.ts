// The agenda model's attendees, to and from a calendar entry's organizer and attendees.
import { ANSWERS, BLANK_PERSON, type CalendarEntry, type Person, ROLES } from '../../../formats/vcalendar/entry.js';
import type { Attendee } from './entry.js';

type People = Pick<CalendarEntry, 'organizer' | 'attendees'>;

/** Each list is in the order of one of `CAgnAttendee`'s enumerations. */
const AGENDA_ROLES = ['attendee', 'chair', 'owner', 'delegate'];
const STATUSES = [
  'accepted',
  'needs action',
  'sent',
  'tentative',
  'confirmed',
  'declined',
  'completed',
  'delegated',
  'x-received',
];
const EXPECTATIONS = ['non-participant', 'req-participant', 'opt-participant'];
const EOrganizer = 1;
export const ENeedsAction = 1;

function placeIn(names: readonly string[], name: string, otherwise = 0): number {
  return names.includes(name) ? names.indexOf(name) : otherwise;
}

export function attendeesOf({ organizer, attendees }: People): Attendee[] {
  return [...(organizer ? [organizer] : []), ...attendees].map((person) => ({
    address: person.address,
    role: person === organizer ? EOrganizer : placeIn(AGENDA_ROLES, ROLES[person.role]),
    status: placeIn(STATUSES, ANSWERS[person.answer], ENeedsAction),
    expectation: person.expectation ?? placeIn(EXPECTATIONS, ROLES[person.role]),
    isAnswerWanted: person.isAnswerWanted,
  }));
}

/** Those who are in `before` keep what the agenda model has no place for, such as their names. */
export function peopleFrom(attendees: readonly Attendee[], before: People): People {
  const personOf = ({ address, role, status, expectation, isAnswerWanted }: Attendee): Person => ({
    ...([before.organizer, ...before.attendees].find((known) => known?.address === address) ?? BLANK_PERSON),
    address,
    role: placeIn(ROLES, AGENDA_ROLES[role]),
    answer: placeIn(ANSWERS, STATUSES[status]),
    expectation,
    isAnswerWanted,
  });
  const organizer = attendees.find(({ role }) => role === EOrganizer);
  return {
    organizer: organizer && personOf(organizer),
    attendees: attendees.filter((each) => each !== organizer).map(personOf),
  };
}
