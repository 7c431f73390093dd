// Changing how the phone, or the test's patience with it, is set.
import { readingFile } from '../../formats/input-error.js';
import type { SymbianTime } from '../../formats/symbian-time.js';
import { securityOf } from '../../kernel/security.js';
import { settingsOf, utcOffset } from '../../services/settings.js';
import type { Driver } from '../driver.js';
import { languageNamed } from '../languages.js';

export const settingActions = {
  setClock(driver: Driver, homeTime: SymbianTime): Promise<void> {
    driver.kernel.clock.setTime(homeTime - utcOffset(driver.kernel));
    return driver.settle();
  },

  setLanguage({ kernel }: Driver, name: string): void {
    settingsOf(kernel).language = languageNamed(name);
  },

  addFont({ screen }: Driver, fileName: string, bytes: Uint8Array): void {
    readingFile(fileName, () => screen.display.fonts.add(bytes));
  },

  grantAllCapabilities({ kernel }: Driver): void {
    securityOf(kernel).grantsAll = true;
  },

  loadSymbols({ symbols }: Driver, fileName: string, bytes: Uint8Array, module?: string): Promise<void> {
    return symbols.load(fileName, bytes, module);
  },

  setWaitLimit(driver: Driver, milliseconds: number): void {
    driver.waitLimitMs = milliseconds;
  },

  setBusyLimit(driver: Driver, milliseconds: number): void {
    driver.busyLimitMs = milliseconds;
  },
};
