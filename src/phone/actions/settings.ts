// Changing how the phone, or the test's patience with it, is set.
import { readingFile } from '../../formats/input-error.js';
import type { SymbianTime } from '../../formats/symbian-time.js';
import { findTimeZone, TIME_ZONES } from '../../formats/time-zone-table.js';
import { toUniversal } from '../../formats/time-zone.js';
import { securityOf } from '../../kernel/security.js';
import { homeZoneOf } from '../../services/home-zone.js';
import { settingsOf } from '../../services/settings.js';
import { unknownName } from '../../services/tables/table.js';
import type { Driver } from '../driver.js';
import { languageNamed } from '../languages.js';

export const settingActions = {
  setClock(driver: Driver, time: SymbianTime): Promise<void> {
    driver.kernel.clock.setTime(toUniversal(homeZoneOf(driver.kernel).zone, time));
    return driver.settle();
  },

  setTimeZone(driver: Driver, name: string): Promise<void> {
    const zone = findTimeZone(name);
    if (!zone)
      throw unknownName(
        'time zone',
        name,
        TIME_ZONES.map((known) => known.name),
      );
    homeZoneOf(driver.kernel).choose(zone);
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
