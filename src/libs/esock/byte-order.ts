// BigEndian, LittleEndian and ByteOrder.
import { declareExports } from '../../abi/index.js';

const { func, declarations } = declareExports();
export const byteOrderExports = declarations;

for (const [bits, type] of [
  [16, 'unsigned short'],
  [32, 'unsigned long'],
] as const) {
  const size = bits / 8;
  const encode = (value: number, order: 'BE' | 'LE'): Buffer => {
    const bytes = Buffer.alloc(size);
    bytes[`writeUInt${order}`](value, 0, size);
    return bytes;
  };
  func(`ByteOrder::Swap${bits}(${type})`, (value) => encode(value, 'BE').readUIntLE(0, size));
  for (const [owner, order] of [
    ['BigEndian', 'BE'],
    ['LittleEndian', 'LE'],
  ] as const) {
    func(`${owner}::Get${bits}(unsigned char const*)`, (address, { memory }) =>
      Buffer.from(memory.readable(address, size))[`readUInt${order}`](0, size),
    );
    func(`${owner}::Put${bits}(unsigned char*, ${type})`, (address, value, { memory }) =>
      memory.writable(address, size).set(encode(value, order)),
    );
  }
}
