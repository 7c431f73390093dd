// TBTDeviceClass and TBTDeviceSecurity. Each is one word that matters, and padding.
import { declareExports, padded, perAbi, uint32, uint8, wrapped } from '../../abi/index.js';
import { SecurityFlag } from '../../services/bluetooth/registry.js';

export const TBTDeviceClass = perAbi({ eka1: wrapped(uint32), eka2: padded(wrapped(uint32), 12) });
export const TBTDeviceSecurity = perAbi({ eka1: padded(wrapped(uint8), 4), eka2: padded(wrapped(uint32), 16) });

export function classParts(deviceClass: number): { serviceClass: number; majorClass: number; minorClass: number } {
  return {
    serviceClass: (deviceClass >> 13) & 0x7ff,
    majorClass: (deviceClass >> 8) & 0x1f,
    minorClass: (deviceClass >> 2) & 0x3f,
  };
}

const { method, declarations } = declareExports({ TBTDeviceClass, TBTDeviceSecurity });
export const deviceClassExports = declarations;

method('TBTDeviceClass::TBTDeviceClass()', (self) => void (self.value = 0));
method('TBTDeviceClass::TBTDeviceClass(unsigned long)', (self, value) => void (self.value = value));
method(
  'TBTDeviceClass::TBTDeviceClass(unsigned short, unsigned char, unsigned char)',
  (self, service, major, minor) => {
    self.value = ((service & 0x7ff) << 13) | ((major & 0x1f) << 8) | ((minor & 0x3f) << 2);
  },
);
method('TBTDeviceClass::operator=(TBTDeviceClass const&)', (self, value) => Object.assign(self, { value }));
method('TBTDeviceClass::operator==(TBTDeviceClass const&) const', (value, other) => value === other);
method('TBTDeviceClass::DeviceClass() const', (value) => value);
method('TBTDeviceClass::MajorServiceClass() const', (value) => classParts(value).serviceClass);
method('TBTDeviceClass::MajorDeviceClass() const', (value) => classParts(value).majorClass);
method('TBTDeviceClass::MinorDeviceClass() const', (value) => classParts(value).minorClass);

method('TBTDeviceSecurity::TBTDeviceSecurity()', (self) => void (self.value = 0));
method('TBTDeviceSecurity::TBTDeviceSecurity(unsigned char)', (self, value) => void (self.value = value));
method('TBTDeviceSecurity::SecurityValue() const', (value) => value);
method('TBTDeviceSecurity::SetSecurityValue(unsigned char)', (self, value) => void (self.value = value));
method('TBTDeviceSecurity::operator==(TBTDeviceSecurity const&) const', (value, other) => value === other);

for (const [name, flag] of [
  ['NoAuthenticate', SecurityFlag.noAuthentication],
  ['NoAuthorise', SecurityFlag.noAuthorisation],
  ['Encrypt', SecurityFlag.encryption],
  ['Banned', SecurityFlag.banned],
] as const) {
  method(`TBTDeviceSecurity::${name}() const`, (value) => (value & flag) !== 0);
  method(
    `TBTDeviceSecurity::Set${name}(int)`,
    (self, isOn) => void (self.value = (self.value & ~flag) | (isOn ? flag : 0)),
  );
}
