// What is passed to the dialog that selects a device, and what comes back.
import { declareExports, GuestObject, perAbi, textBuffer, uint32 } from '../../abi/index.js';
import { NO_ADDRESS } from '../../services/bluetooth/addresses.js';
import { TBTDevAddr, TUUID } from '../bluetooth/values.js';
import { TBTDeviceClass } from '../btdevice/device-class.js';

export class Selection extends GuestObject.extend('TBTDeviceSelectionParams', {
  deviceClass: ['iDeviceClass', TBTDeviceClass],
  uuid: ['iSdpUuid', TUUID],
  hasClass: ['iValidDeviceClass', uint32],
  hasUuid: ['iValidUuid', uint32],
}) {}

export class Answer extends GuestObject.extend('TBTDeviceResponseParams', {
  device: ['iBDAddr', TBTDevAddr],
  name: ['iDeviceName', perAbi({ eka1: textBuffer(256), eka2: textBuffer(248) })],
  deviceClass: ['iDeviceClass', TBTDeviceClass],
  hasAddress: ['iValidBDAddr', uint32],
  hasName: ['iValidDeviceName', uint32],
  hasClass: ['iValidDeviceClass', uint32],
}) {}

const { method, declarations } = declareExports({
  TBTDeviceSelectionParams: Selection,
  TBTDeviceResponseParams: Answer,
  TBTDevAddr,
  TBTDeviceClass,
  TUUID,
});
export const parameterExports = declarations;

function set<View extends GuestObject>(view: View, values: Partial<View>): void {
  Object.assign(view, values);
}

function field({ guest, address }: GuestObject, className: string, name: string): number {
  return address + guest.layouts.offsetOf(className, name);
}

const SELECTION = 'TBTDeviceSelectionParams';
const ANSWER = 'TBTDeviceResponseParams';

method(`${SELECTION}::${SELECTION}()`, (self) => set(self, { deviceClass: 0, hasClass: 0, hasUuid: 0 }));
method(`${SELECTION}::SetUUID(TUUID const&)`, (self, uuid) => set(self, { uuid, hasUuid: 1 }));
method(`${SELECTION}::UUID()`, (self) => field(self, SELECTION, 'iSdpUuid'));
method(`${SELECTION}::IsValidUUID()`, ({ hasUuid }) => hasUuid);

for (const owner of [SELECTION, ANSWER] as const) {
  method(`${owner}::SetDeviceClass(TBTDeviceClass)`, (self, deviceClass) => set(self, { deviceClass, hasClass: 1 }));
  method(`${owner}::DeviceClass() -> TBTDeviceClass`, ({ deviceClass }) => deviceClass);
  method(`${owner}::IsValidDeviceClass()`, ({ hasClass }) => hasClass);
}

method(`${ANSWER}::${ANSWER}()`, (self) =>
  set(self, { device: NO_ADDRESS, name: '', deviceClass: 0, hasAddress: 0, hasName: 0, hasClass: 0 }),
);
method(`${ANSWER}::SetDeviceAddress(TBTDevAddr const&)`, (self, device) => set(self, { device, hasAddress: 1 }));
method(`${ANSWER}::SetDeviceName(TDesC16 const&)`, (self, { text }) => set(self, { name: text, hasName: 1 }));
method(`${ANSWER}::BDAddr() const`, (self) => field(self, ANSWER, 'iBDAddr'));
method(`${ANSWER}::DeviceName() const`, (self) => field(self, ANSWER, 'iDeviceName'));
method(`${ANSWER}::IsValidBDAddr() const`, ({ hasAddress }) => hasAddress);
method(`${ANSWER}::IsValidDeviceName() const`, ({ hasName }) => hasName);
