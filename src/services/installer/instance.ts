import { abiOf, exportListsOf } from '../../formats/ordinal-table.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { fileSystemOf } from '../files/instance.js';
import { halAttribute } from '../hal.js';
import { settingsOf } from '../settings.js';
import { ApplicationRegistry } from './application-registry.js';
import { Installer } from './installer.js';

export const installerOf = lazyState((kernel: Kernel) => {
  const { platform, machineUid } = kernel.hardware;
  return new Installer(fileSystemOf(kernel), {
    language: () => settingsOf(kernel).language,
    productUids: [...platform.uids, machineUid],
    attribute: (id) => halAttribute(kernel, id) ?? 0,
  });
});

export const applicationsOf = lazyState(
  (kernel: Kernel) =>
    new ApplicationRegistry(
      fileSystemOf(kernel),
      () => settingsOf(kernel).language,
      abiOf(exportListsOf(kernel.hardware.platform.symbian)),
    ),
);
