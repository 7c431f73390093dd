// The buffers that hold a short message's text: one of its own, and one that sees an editable text.
import {
  CBase,
  declareExports,
  Des16,
  type Guest,
  HostState,
  type Task,
  temporaryDescriptor,
} from '../../abi/index.js';
import { PlainText } from '../etext/plain-text.js';
import { bodyOf } from '../msgs/store.js';

interface Text {
  readonly text: string;
  replace(position: number, length: number, inserted: string): unknown;
}

const texts = new HostState<Text>('CSmsBufferBase');

export class SmsBuffer extends CBase.extend('CSmsEditorBuffer') {
  /** Through its virtual functions, since an app may have a class of its own. */
  *read(): Task<string> {
    const length = yield* this.callVirtual('Length');
    const into = temporaryDescriptor(this.guest, Des16, '', length);
    yield* this.callVirtual('Extract', into, 0, length);
    return into.text;
  }

  *writeL(text: string): Task {
    yield* this.callVirtual('Reset');
    yield* this.callVirtual('InsertL', 0, text);
  }
}

export function newBufferL(guest: Guest, text?: Text): SmsBuffer {
  const own = {
    text: '',
    replace(position: number, length: number, inserted: string): void {
      own.text = own.text.slice(0, position) + inserted + own.text.slice(position + length);
    },
  };
  const buffer = guest.createL(SmsBuffer);
  texts.set(buffer, text ?? own);
  return buffer;
}

const { method, func, declarations } = declareExports({ CSmsEditorBuffer: SmsBuffer, CEditableText: PlainText });
export const bufferExports = declarations;

func('CSmsBuffer::NewL()', (guest) => newBufferL(guest));
func('CSmsEditorBuffer::NewL(CEditableText&)', (text, guest) => newBufferL(guest, text));

method('CSmsEditorBuffer::Length() const', (buffer) => texts.of(buffer).text.length);
method('CSmsEditorBuffer::Extract(TDes16&, int, int) const', (buffer, into, position, length) =>
  into.setText(bodyOf(texts.of(buffer)).slice(position, position + length)),
);
method('CSmsEditorBuffer::InsertL(int, TDesC16 const&)', (buffer, position, { text }) => {
  texts.of(buffer).replace(position, 0, text);
});
method('CSmsEditorBuffer::DeleteL(int, int)', (buffer, position, length) => {
  texts.of(buffer).replace(position, length, '');
});
method('CSmsEditorBuffer::Reset()', (buffer) => {
  texts.of(buffer).replace(0, texts.of(buffer).text.length, '');
});
