// Which events a view's filters let through.
import { NULL_TIME, type SymbianTime } from '../../formats/symbian-time.js';
import { BLANK_EVENT, type LogEvent } from './log-event.js';

const FILTERED_FIELDS = ['contactId', 'direction', 'durationType', 'type', 'number', 'remoteParty', 'status'] as const;
type FilteredField = (typeof FILTERED_FIELDS)[number];

/** A field that is as in a blank event lets everything through. */
export interface LogFilter extends Pick<LogEvent, FilteredField | 'flags'> {
  /** Bit n asks for events in which the nth filtered field is blank. */
  readonly nullFields: number;
  readonly startTime: SymbianTime;
  readonly endTime: SymbianTime;
}

type Test = (event: LogEvent) => boolean;

const NUMBER_DIGITS_COMPARED = 9;

/** What of a number decides whether two events are with the same party. */
export function numberEnding(number: string): string {
  return number.slice(-NUMBER_DIGITS_COMPARED);
}

/** An event passes if, filter by filter, it meets any of the things that the filter asks. */
export function everyFilter(filters: readonly LogFilter[]): Test {
  return meetsOneOfEach(filters.map((filter) => testsOf(filter).flat()));
}

/** An event passes if, field by field, it meets any of the filters that say something about that field. */
export function everyField(filters: readonly LogFilter[]): Test {
  const tests = filters.map(testsOf);
  return meetsOneOfEach((tests.at(0) ?? []).map((_, field) => tests.flatMap((filter) => filter[field])));
}

function meetsOneOfEach(groups: readonly Test[][]): Test {
  const asked = groups.filter((choices) => choices.length > 0);
  return (event) => asked.every((choices) => choices.some((test) => test(event)));
}

/** For each thing that a filter can ask, its test if it does ask. */
function testsOf(filter: LogFilter): Test[][] {
  const given = (isAsked: boolean, test: Test): Test[] => (isAsked ? [test] : []);
  const isSet = (time: SymbianTime): boolean => time !== 0n && time !== NULL_TIME;
  return [
    ...FILTERED_FIELDS.map((field, bit) => {
      const [wanted, blank] = [filter[field], BLANK_EVENT[field]];
      const allowsBlank = (filter.nullFields & (1 << bit)) !== 0;
      return given(wanted !== blank || allowsBlank, (event) => {
        if (event[field] === blank) return allowsBlank;
        return field === 'number'
          ? numberEnding(event.number) === numberEnding(filter.number)
          : event[field] === wanted;
      });
    }),
    given(isSet(filter.startTime), ({ time }) => time >= filter.startTime),
    given(isSet(filter.endTime), ({ time }) => time <= filter.endTime),
    given(filter.flags !== 0, ({ flags }) => (flags & filter.flags) !== 0),
  ];
}
