// The log's classes keep each text in an HBufC of its full size, which their inline setters fill in place.
import { type CBase, Des16, type Descriptor, newHeapDescriptorL } from '../../abi/index.js';
import { LONGEST_NUMBER, LONGEST_TEXT } from '../../services/log/log-event.js';

type WithTexts<Name extends string> = CBase & Record<Name, Descriptor | null>;

/** Deletes the object if there is no room for all of them. */
export function allocateTextsL<Name extends string>(object: WithTexts<Name>, names: readonly Name[]): void {
  const { guest } = object;
  const texts: Record<Name, Descriptor | null> = guest.cleanup.push(object);
  for (const name of names)
    texts[name] = newHeapDescriptorL(guest, Des16, '', name === 'number' ? LONGEST_NUMBER : LONGEST_TEXT);
  guest.cleanup.pop();
}

export function freeTexts<Name extends string>(object: WithTexts<Name>, names: readonly Name[]): void {
  for (const name of names) object.guest.heap.free(object[name]?.address ?? 0);
}

export function readTexts<Name extends string>(object: WithTexts<Name>, names: readonly Name[]): Record<Name, string> {
  return Object.fromEntries(names.map((name) => [name, object[name]?.text ?? ''])) as Record<Name, string>;
}

export function writeTexts<Name extends string>(
  object: WithTexts<Name>,
  names: readonly Name[],
  texts: Record<NoInfer<Name>, string>,
): void {
  for (const name of names)
    object[name]?.constructConstant(texts[name].slice(0, name === 'number' ? LONGEST_NUMBER : LONGEST_TEXT));
}
