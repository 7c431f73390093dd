// What passes between the phone and a device or host that the scenario plays.
import type { Phone } from './phone.js';

/** Text is sent as UTF-8. */
export type LinkData = string | Uint8Array;

export function bytesOfData(data: LinkData): Uint8Array {
  return new Uint8Array(Buffer.from(data));
}

/** For a failure: as text or in hexadecimal, whichever the test used for `expected`. */
export function shownLike(expected: LinkData, data: LinkData): string {
  const bytes = Buffer.from(data);
  return typeof expected === 'string' ? JSON.stringify(bytes.toString()) : `[${bytes.toString('hex')}]`;
}

/** Waits for `data` anywhere in all that has been received. */
export function expectAmongReceived(
  phone: Phone,
  who: string,
  received: () => Uint8Array,
  data: LinkData,
): Promise<void> {
  return phone.eventually((waited) =>
    Buffer.from(received()).includes(Buffer.from(data))
      ? undefined
      : `${who} had not received ${shownLike(data, data)} ${waited}. It has ${shownLike(data, received())}.`,
  );
}
