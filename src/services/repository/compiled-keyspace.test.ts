import { expect, it } from 'vitest';
import { InputError } from '../../formats/input-error.js';
import { StreamEncoder } from '../../formats/stream-coding.js';
import { capabilityMask } from '../../kernel/security.js';
import { readCompiledKeyspace } from './compiled-keyspace.js';
import { Repository } from './repositories.js';

const [PASS, FAIL, WRITE_DEVICE_DATA] = ['01ffffffffffffff', '00ffffffffffffff', '0305ffffffffffff'].map((hex) =>
  Buffer.from(hex, 'hex'),
);

function compiled() {
  const file = new StreamEncoder().u32(0x10000037).u32(0).u32(0x10202be9).u32(0).u32(20).u8(1).u32(0x1234).u32(0);
  file.u32(1).u32(0x81).u32(0).u32(0).descriptor8(FAIL).descriptor8(FAIL);
  file.u32(1).u32(0x80).u32(0).u32(0x80).descriptor8(PASS).descriptor8(WRITE_DEVICE_DATA);
  file.descriptor8(PASS).descriptor8(PASS).u32(7).u32(0).u32(0).u32(0);
  file.u32(2).u32(1).u32(0x8000_0002).u8(0).u32(42).u32(0x82).u32(0).u8(2).descriptor8(Buffer.from('hi'));
  return file.u32(0).finish();
}

it('reads settings, meta-data and the policy of each key', () => {
  const repository = new Repository(readCompiledKeyspace(compiled(), 0x1234));
  expect([...repository.settings]).toEqual([
    [1, { type: 'int', value: 42 }],
    [0x82, { type: 'bytes', value: Buffer.from('hi') }],
  ]);
  expect([1, 2].map((key) => repository.original.meta.findLast(({ covers }) => covers(key)).value)).toEqual([2, 7]);
  expect([1, 0x81, 0x82].map((key) => repository.policyFor(key, 'write'))).toMatchObject([
    { alwaysFails: false, capabilities: 0 },
    { alwaysFails: true },
    { capabilities: capabilityMask('WriteDeviceData') },
  ]);
});

it('refuses another repository, and any file that is cut short', () => {
  expect(() => readCompiledKeyspace(compiled(), 1)).toThrow('another repository');
  for (let length = 0; length < compiled().length - 4; length++) {
    expect(() => readCompiledKeyspace(compiled().subarray(0, length), 0x1234)).toThrow(InputError);
  }
});
