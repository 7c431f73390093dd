import { expect, it } from 'vitest';
import { int32, valueStruct } from '../../abi/index.js';
import { GulIcon } from '../egul/icon.js';
import { runGuest } from '../test-guest.js';

const iconOf = (major) =>
  runGuest(function* (guest, call) {
    const id = guest.temporary(valueStruct({ major: int32, minor: int32 }), { major, minor: 1 });
    const create = 'AknsUtils::CreateGulIconL(MAknsSkinInstance*, TAknsItemID const&, int)';
    return new GulIcon(guest, yield* call(create, null, id, 1)).mask !== null;
  });

it("has a masked icon for an item of the system's, and none for another", async () => {
  expect(await iconOf(0x10005a26)).toBe(true);
  await expect(iconOf(0x12345678)).rejects.toThrow('Leave -1');
});
