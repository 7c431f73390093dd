import { expect, it } from 'vitest';
import { trap } from '../../abi/index.js';
import { KErrNotReady, KErrPermissionDenied } from '../../kernel/errors.js';
import { withFiles } from '../efsrv/with-files.test-support.js';

const RESTART = 'SysStartup::ShutdownAndRestart(TUid const&, TSWStartupReason)';

it('gives the version in lines, with the model in the third', () =>
  withFiles({}, function* ({ call, buffer }) {
    const version = buffer(64);
    yield* call('SysUtil::GetSWVersion(TDes16&)', version);
    expect(version.text.split('\n')[2]).toBe('Test phone');
  }));

it('says whether a write would leave a drive nearly full', () =>
  withFiles({}, function* ({ call, files, guest }) {
    files.setFreeSpace('C', 200_000);
    const isCritical = (bytes) => call('SysUtil::FFSSpaceBelowCriticalLevelL(RFs*, int)', null, bytes);
    expect([yield* isCritical(0), yield* isCritical(100_000)]).toEqual([0, 1]);
    files.setPresent('E', false);
    expect(yield* trap(guest, () => call('SysUtil::MMCSpaceBelowCriticalLevelL(RFs*, int)', null, 0))).toBe(
      KErrNotReady,
    );
  }));

it('restarts the phone only for a program with PowerMgmt', async () => {
  const restart = (capabilities) =>
    withFiles(
      {},
      function* ({ call, guest }) {
        const code = yield* call(RESTART, 0, 100);
        yield* guest.sleep(1000);
        return { survivedWith: code };
      },
      { capabilities },
    );
  expect([await restart(0), await restart(undefined)]).toEqual([{ survivedWith: KErrPermissionDenied }, undefined]);
});
