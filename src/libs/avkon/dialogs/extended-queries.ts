// The queries for a fixed-point number and for internet addresses, and the controls that they use.
import { declareExports, type Guest, int32, readValue, type ViewClass } from '../../../abi/index.js';
import { required } from '../../cone/panics.js';
import { QueryLayout } from '../../cone/system-resources/dialogs.js';
import { setEditorValue, type Variable } from '../../eikcoctl/editor-value.js';
import { InetAddress } from '../../insock/address.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { QueryControl, setQueryRange } from './query-control.js';
import { QueryDialog, TONE_TYPES } from './query-dialog.js';

class FixedPointQuery extends QueryDialog.extend('CAknFixedPointQueryDialog') {}
class AddressQuery extends QueryDialog.extend('CAknIpAddressQueryDialog') {}
class TwoAddressQuery extends QueryDialog.extend('CAknMultiLineIpQueryDialog') {}

function newL(guest: Guest, view: ViewClass<QueryDialog>, tone: number, ...variables: Variable[]): QueryDialog {
  const query = guest.createL(view).constructQuery(tone);
  variables.forEach((variable, index) => (query.questions[index].variable = () => variable));
  return query;
}

/** Nothing happens unless there is already an editor of that layout. */
function limit(control: QueryControl | undefined, layout: number, minimum: number, maximum: number): void {
  if (control?.layout === layout) setQueryRange(control, minimum, maximum);
}

const { method, func, declarations } = declareExports({
  ...TONE_TYPES,
  CAknExtMultilineQueryControl: QueryControl,
  CAknExtQueryControl: QueryControl,
  CAknFixedPointQueryDialog: FixedPointQuery,
  CAknIpAddressQueryDialog: AddressQuery,
  CAknMultiLineIpQueryDialog: TwoAddressQuery,
  TInetAddr: InetAddress,
});

const TONE = 'CAknQueryDialog::TTone';
const ADDRESSES = 'TInetAddr const&, TInetAddr const&';

func(`CAknFixedPointQueryDialog::NewL(int&, ${TONE} const&)`, (number, tone, guest) =>
  newL(guest, FixedPointQuery, tone, number),
);
method('CAknFixedPointQueryDialog::SetMinimumAndMaximum(int, int)', ({ queryControls }, minimum, maximum) =>
  limit(queryControls.at(0), QueryLayout.FixedPoint, minimum, maximum),
);

for (const owner of ['CAknQueryDialog', 'CAknIpAddressQueryDialog'] as const) {
  func(`${owner}::NewL(TInetAddr&, ${TONE} const&)`, (address: InetAddress, tone: number, guest: Guest) =>
    newL(guest, AddressQuery, tone, address),
  );
}
method(`CAknIpAddressQueryDialog::SetMinimumAndMaximum(${ADDRESSES})`, ({ queryControls }, minimum, maximum) =>
  limit(queryControls.at(0), QueryLayout.Ip, minimum.value, maximum.value),
);

func(`CAknMultiLineIpQueryDialog::NewL(TInetAddr&, TInetAddr&, ${TONE})`, (first, second, tone, guest) =>
  newL(guest, TwoAddressQuery, tone, first, second),
);
method('CAknMultiLineIpQueryDialog::SetPromptL(TDesC16 const&, TDesC16 const&)', (query, first, second) =>
  query.setPromptsL(first.text, second.text),
);

for (const [index, line] of (['First', 'Second'] as const).entries()) {
  method(
    `CAknMultiLineIpQueryDialog::${line}Control() const`,
    ({ queryControls }: QueryDialog) => queryControls[index],
  );
  method(
    `CAknMultiLineIpQueryDialog::SetMaxLengthOf${line}Editor(int)`,
    ({ questions }: QueryDialog, length: number) => void (questions[index].maxLength = length),
  );
}

method('CAknExtQueryControl::CAknExtQueryControl()', (control) => control.construct());
method('CAknExtQueryControl::SetMinimumAndMaximum(int, int)', (control, minimum, maximum) =>
  limit(control, QueryLayout.FixedPoint, minimum, maximum),
);
method(`CAknExtQueryControl::SetMinimumAndMaximum(${ADDRESSES})`, (control, minimum, maximum) =>
  limit(control, QueryLayout.Ip, minimum.value, maximum.value),
);
method('CAknExtQueryControl::GetFixedPointNumber() const', ({ value }) => Number(value.value));
method('CAknExtQueryControl::SetFixedPointNumberL(int const*)', ({ editor }, at, { memory }) =>
  setEditorValue(editor, readValue(memory, int32, required(at || null, 'there is no number to set'))),
);
method('CAknExtQueryControl::SetInetAddress(TInetAddr&)', ({ editor }, { value }) => setEditorValue(editor, value));
method(
  'CAknExtQueryControl::GetInetAddress() const -> TInetAddr',
  ({ value }) =>
    (result: InetAddress) =>
      result.construct(0, Number(value.value)),
);

method('CAknExtMultilineQueryControl::CAknExtMultilineQueryControl()', (control) => control.construct());
method('CAknExtMultilineQueryControl::IsFirst() const', ({ queryType }) => queryType % 2 === 1);
method('CAknExtMultilineQueryControl::IsSecond() const', ({ queryType }) => queryType % 2 === 0);

export const extendedQueryExports = withPlainOverrides(
  declarations,
  'CAknExtMultilineQueryControl',
  'CAknExtQueryControl',
  'CAknFixedPointQueryDialog',
  'CAknIpAddressQueryDialog',
  'CAknMultiLineIpQueryDialog',
);
