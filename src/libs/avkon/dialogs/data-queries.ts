// The queries that edit an application's variables: a text, a number, a time or a duration, or two of them.
import {
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  type GuestObject,
  inherited,
  pointerTo,
} from '../../../abi/index.js';
import { Ref, int32, uint32, type ViewClass } from '../../../abi/index.js';
import { textVariable, type Variable } from '../../eikcoctl/editor-value.js';
import { Edwin } from '../../eikcoctl/edwin/edwin.js';
import { RESOURCE_CHANGE } from '../../eikcoctl/shown-widget.js';
import { required } from '../../cone/panics.js';
import { QueryLayout } from '../../cone/system-resources/dialogs.js';
import { QueryControl, setQueryRange } from './query-control.js';
import { QUERY_OVERRIDES, QueryDialog, TONE_TYPES } from './query-dialog.js';

type Data = Descriptor | Ref<number> | Ref<bigint>;

class TextQuery extends QueryDialog.extend('CAknTextQueryDialog', { data: ['iDataText', pointerTo(() => Des16)] }) {}
class NumberQuery extends QueryDialog.extend('CAknNumberQueryDialog', { data: ['iNumber', uint32] }) {}
class TimeQuery extends QueryDialog.extend('CAknTimeQueryDialog', { data: ['iTime', uint32] }) {}
class DurationQuery extends QueryDialog.extend('CAknDurationQueryDialog', { data: ['iDuration', uint32] }) {}
class RealQuery extends QueryDialog.extend('CAknFloatingPointQueryDialog', { data: ['iNumber', uint32] }) {}
class TwoLineQuery extends QueryDialog.extend('CAknMultiLineDataQueryDialog') {}

/** Inline functions of derived classes reach the variable through `data`. */
type DataQuery = QueryDialog & { data: GuestObject | number | null };

const variableOf = (data: Data) => (): Variable => (data instanceof Ref ? data : textVariable(data));

function construct<Query extends DataQuery>(query: Query, data: Data, tone: number, prompt?: Descriptor): Query {
  query.constructQuery(tone, prompt).questions[0].variable = variableOf(data);
  return Object.assign(query, { data: data instanceof Ref ? data.address : data });
}

function constructing(query: DataQuery, data: Data, tone: number): DataQuery {
  return construct(query, data, tone);
}

function creating(view: ViewClass<DataQuery>): (data: Data, tone: number, guest: Guest) => DataQuery {
  return (data, tone, guest) => construct(guest.createL(view), data, tone);
}

function firstControl({ queryControls }: QueryDialog): QueryControl {
  return required(queryControls.at(0), 'the query has no control yet: call PrepareLC first');
}

function setRange(query: QueryDialog, minimum: number | bigint, maximum: number | bigint): void {
  setQueryRange(firstControl(query), minimum, maximum);
}

const { method, func, declarations } = declareExports({
  ...TONE_TYPES,
  CAknMultiLineIpQueryDialog: TwoLineQuery,
  CAknQueryControl: QueryControl,
  CAknTextQueryDialog: TextQuery,
  CAknNumberQueryDialog: NumberQuery,
  CAknTimeQueryDialog: TimeQuery,
  CAknDurationQueryDialog: DurationQuery,
  CAknFloatingPointQueryDialog: RealQuery,
  CAknMultiLineDataQueryDialog: TwoLineQuery,
});

const TONE = 'CAknQueryDialog::TTone const&';

for (const owner of ['CAknQueryDialog', 'CAknTextQueryDialog'] as const)
  func(`${owner}::NewL(TDes16&, ${TONE})`, creating(TextQuery));
for (const owner of ['CAknQueryDialog', 'CAknNumberQueryDialog'] as const)
  func(`${owner}::NewL(int&, ${TONE})`, creating(NumberQuery));
for (const owner of ['CAknQueryDialog', 'CAknTimeQueryDialog'] as const)
  func(`${owner}::NewL(TTime&, ${TONE})`, creating(TimeQuery));
for (const owner of ['CAknQueryDialog', 'CAknFloatingPointQueryDialog'] as const) {
  func(`${owner}::NewL(double&, ${TONE})`, creating(RealQuery));
}
for (const owner of ['CAknQueryDialog', 'CAknDurationQueryDialog'] as const) {
  func(`${owner}::NewL(TTimeIntervalSeconds&, ${TONE})`, creating(DurationQuery));
}

method(`CAknTextQueryDialog::CAknTextQueryDialog(TDes16&, ${TONE})`, constructing);
method(`CAknNumberQueryDialog::CAknNumberQueryDialog(int&, ${TONE})`, constructing);
method(`CAknTimeQueryDialog::CAknTimeQueryDialog(TTime&, ${TONE})`, constructing);
method(`CAknDurationQueryDialog::CAknDurationQueryDialog(TTimeIntervalSeconds&, ${TONE})`, constructing);
method(`CAknFloatingPointQueryDialog::CAknFloatingPointQueryDialog(double&, ${TONE})`, constructing);
method(`CAknTextQueryDialog::CAknTextQueryDialog(TDes16&, TDesC16&, ${TONE})`, (query, text, prompt, tone) =>
  construct(query, text, tone, prompt),
);
method(`CAknTimeQueryDialog::CAknTimeQueryDialog(TTime&, TDesC16&, ${TONE})`, (query, time, prompt, tone) =>
  construct(query, time, tone, prompt),
);

method('CAknNumberQueryDialog::SetMinimumAndMaximum(int, int)', setRange);
method('CAknTimeQueryDialog::SetMinimumAndMaximum(TTime const&, TTime const&)', setRange);
method(
  'CAknDurationQueryDialog::SetMinimumAndMaximum(TTimeIntervalSeconds const&, TTimeIntervalSeconds const&)',
  setRange,
);
method('CAknFloatingPointQueryDialog::SetMinimumAndMaximum(double const&, double const&)', setRange);

method('CAknTextQueryDialog::SetMaxLength(int)', ({ questions }, length) => void (questions[0].maxLength = length));
method('CAknTextQueryDialog::CheckIfEntryTextOk() const', (query) => firstControl(query).isComplete);
method('CAknTextQueryDialog::SetDefaultInputMode(int)', (query, defaultMode) => {
  const { editor, layout } = firstControl(query);
  if (layout === QueryLayout.Data) editor.as(Edwin).configureInput({ defaultMode });
});

function constructPair(query: TwoLineQuery, tone: number, ...pair: (Data | null)[]): TwoLineQuery {
  query.constructQuery(tone).questions.forEach((question, index) => {
    const data = pair[index];
    if (data) question.variable = variableOf(data);
  });
  return query;
}

const PAIRS = [
  ['TDes16', 'TDes16'],
  ['TDes16', 'int'],
  ['TDes16', 'TTime'],
  ['TDes16', 'TTimeIntervalSeconds'],
  ['TTime', 'TTime'],
  ['TTime', 'TTimeIntervalSeconds'],
  ['int', 'int'],
] as const;

for (const [first, second] of PAIRS) {
  const owner = 'CAknMultiLineDataQueryDialog';
  func(
    `${owner}::NewL(${first as 'TDes16'}&, ${second as 'TDes16'}&, CAknQueryDialog::TTone)`,
    (one, other, tone, guest) => constructPair(guest.createL(TwoLineQuery), tone, one, other),
  );
  method(
    `${owner}::${owner}(${first as 'int'}*, ${second as 'TDes16'}*, TDesC16*, TDesC16*, ${TONE})`,
    (query, one: Data | number | null, other: Data | number | null, firstPrompt, secondPrompt, tone, guest) => {
      // A pointer to a number comes as a bare address.
      const pair = [one, other].map((data) => (typeof data === 'number' ? new Ref(guest, data, int32) : data));
      const [firstQuestion, secondQuestion] = constructPair(query, tone, ...pair).questions;
      [firstQuestion.prompt, secondQuestion.prompt] = [firstPrompt?.text, secondPrompt?.text];
    },
  );
}

method(`CAknMultiLineDataQueryDialog::CAknMultiLineDataQueryDialog(${TONE})`, (query, tone) =>
  constructPair(query, tone),
);
method('CAknMultiLineDataQueryDialog::SetPromptL(TDesC16 const&, TDesC16 const&)', (query, first, second) =>
  query.setPromptsL(first.text, second.text),
);
method(
  'CAknMultiLineDataQueryDialog::SetMaxLengthOfFirstEditor(int)',
  ({ questions }, length) => void (questions[0].maxLength = length),
);
method(
  'CAknMultiLineDataQueryDialog::SetMaxLengthOfSecondEditor(int)',
  ({ questions }, length) => void (questions[1].maxLength = length),
);
for (const owner of ['CAknMultiLineDataQueryDialog', 'CAknMultiLineIpQueryDialog']) {
  method(
    `${owner as 'CAknMultiLineDataQueryDialog'}::SecondPrompt() const -> TPtrC16`,
    ({ questions }, guest) => new Des16(guest, guest.runtime.area.literal(questions[1].prompt ?? '')),
  );
}

func('CAknQueryDialog::MaxTextLength(CAknQueryControl const*, TDes16 const&, int)', (control, { maxLength }, limit) =>
  Math.min(
    maxLength,
    limit > 0 ? limit : Number(required(control, 'there is no query control').value.range[1]) || maxLength,
  ),
);
method('CAknMultiLineDataQueryDialog::FirstControl() const', ({ queryControls }) => queryControls[0]);
method('CAknMultiLineDataQueryDialog::SecondControl() const', ({ queryControls }) => queryControls[1]);

const CLASSES = ['Text', 'Number', 'Time', 'Duration', 'FloatingPoint', 'MultiLineData'].map(
  (kind) => `CAkn${kind}QueryDialog`,
);

for (const name of CLASSES as 'CAknTextQueryDialog'[]) method(`${name}::~${name}()`, () => {});

export const dataQueryExports = [
  declarations,
  ...CLASSES.map((name) => inherited(name, ...QUERY_OVERRIDES, 'PreLayoutDynInitL()', 'OkToExitL(int)')),
  inherited(
    'CAknTextQueryDialog',
    'HandleQueryEditorSizeEventL(CAknQueryControl*, MAknQueryControlObserver::TQueryControlEvent)',
  ),
  inherited(
    'CAknMultiLineDataQueryDialog',
    RESOURCE_CHANGE,
    'DoSetPromptL()',
    'UpdateLeftSoftKeyL()',
    'QueryControl() const',
  ),
  inherited('CAknMultiLineDataQueryDialog', 'QueryHeading() const', 'NeedToDismissQueryL(TKeyEvent const&)'),
].flat();
