// The services keep bytes as text, with a character for each.

export function textOfBytes(bytes: Int8Array, offset: number, length: number): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset + offset, length).toString('latin1');
}

export function copyText(text: string, into: Int8Array, offset: number): void {
  into.set(Buffer.from(text, 'latin1'), offset);
}
