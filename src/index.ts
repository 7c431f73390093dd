// The public API. Steps are in `epocuke/steps`, and matchers in `epocuke/vitest` and `epocuke/chai`.
export { InputError } from './formats/input-error.js';
export type { Rect } from './graphics/geometry.js';
export type { Installed } from './phone/actions/programs.js';
export { CheckFailure } from './phone/check-failure.js';
export type { ImportedContacts } from './phone/actions/contacts.js';
export type { PhoneContacts, ViewRange } from './phone/contacts.js';
export { DEVICES, type DeviceProfile } from './phone/devices.js';
export type { Duration } from './phone/duration.js';
export type { PhoneFiles } from './phone/files.js';
export { GuestFailure } from './phone/guest-failure.js';
export type { Leak } from './phone/leaks.js';
export type { PhoneLog, RecentCalls } from './phone/log.js';
export { Phone, type AppExit, type PhoneOptions } from './phone/phone.js';
export { Screenshot } from './phone/screenshot.js';
export type { WidgetDescription, WidgetItem, WidgetKind } from './services/display/widget-description.js';
export type { Row, Rows } from './services/tables/table.js';
export type { ScreenOptions } from './testing/goldens/screen-options.js';
