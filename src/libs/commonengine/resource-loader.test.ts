import { expect, it } from 'vitest';
import { runWithKit } from '../../phone/app-kit.test-support.js';
import { coeEnvOf } from '../cone/env.js';

it('fails to open a file that is on no drive', async () => {
  const { result } = await runWithKit(function* (kit, call) {
    const loader = kit.guest.stackAlloc(8);
    yield* call('RConeResourceLoader::RConeResourceLoader(CCoeEnv&)', loader, coeEnvOf(kit.guest));
    return yield* call('RConeResourceLoader::Open(TBuf<256>&)', loader, kit.buffer('\\resource\\no.rsc', 256));
  });
  expect(result).toBe(-1);
});
