// CHTTPFormEncoder: a request body of names and values.
import { CBase, declareExports, Des8, newHeapDescriptorL, pointerTo } from '../../abi/index.js';
import { escapeBytes } from '../../formats/uri.js';
import { KErrNone } from '../../kernel/errors.js';

class FormEncoder extends CBase.extend('CHTTPFormEncoder', { body: ['iBuffer', pointerTo(() => Des8)] }) {}

function encoded(text: string): string {
  return escapeBytes(text.replace(/\r\n|[\r\n]/g, '\r\n'), (byte) => /[^\w .*-]/.test(byte)).replaceAll(' ', '+');
}

const { method, func, declarations } = declareExports({ CHTTPFormEncoder: FormEncoder, TPtrC8: Des8 });
export const formExports = declarations;

const ENCODER = 'CHTTPFormEncoder';

func(`${ENCODER}::NewL()`, (guest) => guest.createL(FormEncoder));
method(`${ENCODER}::~${ENCODER}()`, ({ body }, { heap }) => heap.free(body?.address ?? 0));
method(`${ENCODER}::AddFieldL(TDesC8 const&, TDesC8 const&)`, (encoder, name, value, guest) => {
  const { body } = encoder;
  const field = `${encoded(name.text)}=${encoded(value.text)}`;
  encoder.body = newHeapDescriptorL(guest, Des8, body ? `${body.text}&${field}` : field);
  guest.heap.free(body?.address ?? 0);
});
method(`${ENCODER}::GetNextDataPart(TPtrC8&)`, ({ body }, into) => {
  into.pointAt(body?.pointer ?? 0, body?.length ?? 0);
  return true;
});
method(`${ENCODER}::OverallDataSize()`, ({ body }) => body?.length ?? 0);
method(`${ENCODER}::ReleaseData()`, () => {});
method(`${ENCODER}::Reset()`, () => KErrNone);
