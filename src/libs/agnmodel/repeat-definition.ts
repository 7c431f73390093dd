// CAgnRptDef: one repeat rule of any kind, with the days that are exceptions to it.
import { isDeepStrictEqual } from 'node:util';
import { CBase, declareExports, int32, pointerTo, type Ref, type Task } from '../../abi/index.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { NO_DATE } from '../../services/calendar/agenda/dates.js';
import { datesOf, type Repeat, RepeatType } from '../../services/calendar/agenda/repeats.js';
import { constructedL, destroy } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { readWordsL, writeWordsL } from '../estor/word-lists.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { FixedKey } from '../euser/collections/array-views.js';
import { checkedDate, timeOf } from './dates.js';
import { TAgnException } from './ids.js';
import { fillL, valuesOf } from './objects.js';
import { agendaPanic, present } from './panics.js';
import { endForCount, instanceCount, Rule, RULE_TYPES } from './repeat-rules.js';

const ECmpTUint16 = 23;

class ExceptionList extends WordArray {
  static override readonly className = 'CAgnExceptionList';

  construct(): this {
    const { guest, address } = this;
    const key = new FixedKey(guest, address + guest.layouts.offsetOf(ExceptionList.className, 'iDateKey'));
    guest.runtime.classes.installVtables(FixedKey.className, key.address);
    key.construct(0, ECmpTUint16);
    return this.constructFlat(guest.layouts.of('TAgnException').size);
  }
}

export class RepeatDefinition extends CBase.extend('CAgnRptDef', {
  type: ['iType', int32],
  room: ['iBuf', Rule],
  chosen: ['iRpt', pointerTo(() => Rule)],
  list: ['iExceptions', pointerTo(() => ExceptionList)],
}) {
  static newL({ guest }: CBase, repeat: Repeat): RepeatDefinition {
    return constructedL(guest.createL(RepeatDefinition), (made) => made.writeL(repeat));
  }

  get rule(): Rule {
    return present(this.chosen, 'the rule of a CAgnRptDef that has not been given one');
  }

  get exceptions(): number[] {
    return this.list ? valuesOf(this.list, TAgnException) : [];
  }

  get repeat(): Repeat {
    return { ...this.rule.pattern, exceptions: this.exceptions };
  }

  writeL(repeat: Repeat): void {
    this.setExceptionsL(repeat.exceptions);
    this.room.construct(repeat);
    Object.assign(this, { type: repeat.type, chosen: this.room });
  }

  /** There is a list only while there are exceptions. */
  setExceptionsL(dates: readonly number[]): void {
    if (dates.length === 0) return this.release();
    this.list ??= this.guest.createL(ExceptionList).construct();
    fillL(
      this.list,
      TAgnException,
      [...new Set(dates)].sort((one, other) => one - other),
    );
  }

  /** Whether it was one. */
  removeException(date: number): boolean {
    const index = this.exceptions.indexOf(date);
    if (index >= 0) this.list!.delete(index);
    if (this.list?.count === 0) this.release();
    return index >= 0;
  }

  release(): void {
    destroy(this.list);
    this.list = null;
  }
}

export function* writeRepeatL(stream: WriteStream, repeat: Repeat): Task {
  const { type, first, last, interval, weekStart, isForever, isNextOnly } = repeat;
  yield* writeWordsL(stream, [type, first, last, interval, weekStart, Number(isForever), Number(isNextOnly)]);
  yield* writeWordsL(stream, repeat.days);
  yield* writeWordsL(stream, repeat.exceptions);
}

export function* readRepeatL(stream: ReadStream): Task<Repeat> {
  const [type, first, last, interval, weekStart, isForever, isNextOnly] = yield* readWordsL(stream);
  if (isNextOnly === undefined || type < RepeatType.daily || type > RepeatType.yearlyByDay)
    throw new Leave(KErrCorrupt);
  const [days, exceptions] = [yield* readWordsL(stream), yield* readWordsL(stream)];
  return {
    type,
    first,
    last,
    interval,
    weekStart,
    isForever: isForever !== 0,
    isNextOnly: isNextOnly !== 0,
    days,
    exceptions,
  };
}

/** False if there is no instance on that side of `date`. The answer is then the nearest on the other side. */
function nudge(dates: readonly number[], side: 'next' | 'previous', date: number, answer: Ref<number>): boolean {
  const found = side === 'next' ? dates.find((each) => each >= date) : dates.findLast((each) => each <= date);
  answer.value = found ?? dates.at(side === 'next' ? -1 : 0) ?? NO_DATE;
  return found !== undefined;
}

/** Enough of the instances to answer `nudge`: from the last before `date` to the first that is not. */
function datesAround({ repeat }: RepeatDefinition, date: number, skipsExceptions: boolean): number[] {
  let previous: number[] = [];
  for (const each of datesOf(repeat)) {
    if (skipsExceptions && repeat.exceptions.includes(each)) continue;
    if (each >= date) return [...previous, each];
    previous = [each];
  }
  return previous;
}

function isInstance({ rule }: RepeatDefinition, date: number): boolean {
  const [next] = datesOf(rule.pattern, date);
  return next === date;
}

const { method, func, declarations } = declareExports({
  ...RULE_TYPES,
  CAgnRptDef: RepeatDefinition,
  TAgnException,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const repeatDefinitionExports = declarations;

func('CAgnRptDef::NewL()', (guest) => guest.createL(RepeatDefinition));
method('CAgnRptDef::~CAgnRptDef()', (definition) => definition.release());
method('CAgnRptDef::CopyL(CAgnRptDef const*)', (definition, other) => definition.writeL(present(other).repeat));
method('CAgnRptDef::operator==(CAgnRptDef const&) const', (one, other) => isDeepStrictEqual(one.repeat, other.repeat));
method('CAgnRptDef::ExternalizeL(RWriteStream&) const', ({ repeat }, stream) => writeRepeatL(stream, repeat));
method('CAgnRptDef::InternalizeL(RReadStream&)', function* (definition, stream) {
  definition.writeL(yield* readRepeatL(stream));
});

Object.keys(RULE_TYPES).forEach((className, index) => {
  const name = className.slice('TAgn'.length, -'Rpt'.length) as 'Daily';
  method(`CAgnRptDef::Set${name}(TAgn${name}Rpt const&)`, (definition, { pattern }) => {
    definition.room.construct(pattern);
    Object.assign(definition, { type: pattern.type, chosen: definition.room });
  });
  method(`CAgnRptDef::${name}() const -> TAgn${name}Rpt`, ({ type, rule }) => {
    if (type !== index + 1) throw agendaPanic('badEntry', `${name}() of a repeat of another kind`);
    return (result: Rule) => result.construct(rule.pattern);
  });
});

method('CAgnRptDef::StartDate() const -> TTime', ({ rule }) => timeOf(rule.first));
method('CAgnRptDef::EndDate() const -> TTime', ({ rule }) => timeOf(rule.last));
method('CAgnRptDef::StartDateAsAgnDate() const', ({ rule }) => rule.first);
method('CAgnRptDef::EndDateAsAgnDate() const', ({ rule }) => rule.last);
method('CAgnRptDef::Interval() const', ({ rule }) => rule.interval);
method('CAgnRptDef::DisplayNextOnly() const', ({ rule }) => rule.isNextOnly);
method('CAgnRptDef::RepeatForever() const', ({ rule }) => rule.isForever);
method('CAgnRptDef::SetStartDate(TTime const&)', ({ rule }, time) => void (rule.first = checkedDate(time)));
method('CAgnRptDef::SetEndDate(TTime const&)', ({ rule }, time) => void (rule.last = checkedDate(time)));
method('CAgnRptDef::SetStartDate(unsigned short)', ({ rule }, date) => void (rule.first = date));
method('CAgnRptDef::SetEndDate(unsigned short)', ({ rule }, date) => void (rule.last = date));
method('CAgnRptDef::SetInterval(unsigned int)', ({ rule }, interval) => void (rule.interval = interval));
method('CAgnRptDef::SetDisplayNextOnly(int)', ({ rule }, isNextOnly) => void (rule.isNextOnly = isNextOnly !== 0));
method('CAgnRptDef::SetRepeatForever(int)', ({ rule }, isForever) => rule.setForever(isForever));

method('CAgnRptDef::InstanceCount() const', ({ rule }) => instanceCount(rule));
method('CAgnRptDef::FindRptEndDate(unsigned int) const -> TTime', ({ rule }, count) => endForCount(rule, count));
method('CAgnRptDef::IsAnInstance(unsigned short) const', isInstance);
method(
  'CAgnRptDef::IsAnUnexceptedInstance(unsigned short) const',
  (definition, date) => isInstance(definition, date) && !definition.exceptions.includes(date),
);

for (const kind of ['', 'Unexcepted'] as const) {
  method(`CAgnRptDef::NudgeNext${kind}Instance(unsigned short, unsigned short&) const`, (definition, date, answer) =>
    nudge(datesAround(definition, date, kind !== ''), 'next', date, answer),
  );
  method(
    `CAgnRptDef::NudgePrevious${kind}Instance(unsigned short, unsigned short&) const`,
    (definition, date, answer) => nudge(datesAround(definition, date, kind !== ''), 'previous', date, answer),
  );
}

method('CAgnRptDef::AddExceptionL(TAgnException const&)', (definition, date) =>
  definition.setExceptionsL([...definition.exceptions, date]),
);
method('CAgnRptDef::RemoveException(TAgnException const&)', (definition, date) => definition.removeException(date));
method('CAgnRptDef::FindException(TAgnException const&) const', ({ exceptions }, date) => exceptions.includes(date));
method('CAgnRptDef::RemoveAllExceptions()', (definition) => definition.release());
