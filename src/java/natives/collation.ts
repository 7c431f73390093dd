// java.text.Collator: splits letters from their accents.
import { type JavaThread, natives } from '../api.js';

export const collationNatives = natives('java/text/Collator', {
  'decompose(String, boolean)': (text: string, isFull: boolean, thread: JavaThread) => {
    thread.charge(text.length);
    return text.normalize(isFull ? 'NFKD' : 'NFD');
  },
});
