// TBTCommPortSettings: the device and the service behind a serial port over Bluetooth.
import { declareExports, GuestObject, textBuffer, uint32, uint8 } from '../../abi/index.js';
import { NO_ADDRESS } from '../../services/bluetooth/addresses.js';
import type { SerialPort } from '../../services/bluetooth/registry.js';
import { NO_UUID, TBTDevAddr, TUUID } from '../bluetooth/values.js';

const Security = { none: 0, authentication: 1, encryption: 2 };

export class PortSettings extends GuestObject.extend('TBTCommPortSettings', {
  name: ['iName', textBuffer(32)],
  uuid: ['iUUID', TUUID],
  port: ['iPort', uint32],
  security: ['iSecurityLevel', uint8],
  device: ['iBDAddr', TBTDevAddr],
}) {
  assign(values: Partial<SerialPort>): void {
    Object.assign(this, values);
  }
}

const { method, declarations } = declareExports({ TBTCommPortSettings: PortSettings, TUUID, TBTDevAddr });
export const portSettingsExports = declarations;

const SETTINGS = 'TBTCommPortSettings';

method(`${SETTINGS}::${SETTINGS}()`, (self) =>
  self.assign({ name: '', uuid: NO_UUID, port: 0, security: Security.none, device: NO_ADDRESS }),
);
method(
  `${SETTINGS}::${SETTINGS}(TDesC16 const&, TUUID, unsigned long, unsigned char, TBTDevAddr)`,
  (self, name, uuid, port, security, device) => self.assign({ name: name.text, uuid, port, security, device }),
);

method(`${SETTINGS}::Name() const`, ({ address }, { layouts }) => address + layouts.offsetOf(SETTINGS, 'iName'));
method(`${SETTINGS}::UUID() const -> TUUID`, ({ uuid }) => uuid);
method(`${SETTINGS}::BDAddr() const -> TBTDevAddr`, ({ device }) => device);
method(`${SETTINGS}::Port() const`, ({ port }) => port);
method(`${SETTINGS}::IsSecuritySet() const`, ({ security }) => security !== Security.none);
method(`${SETTINGS}::IsEncryptionSet() const`, ({ security }) => security === Security.encryption);
method(`${SETTINGS}::IsAuthenticationOnlySet() const`, ({ security }) => security === Security.authentication);

method(`${SETTINGS}::SetName(TDesC16 const&)`, (self, { text }) => self.assign({ name: text }));
method(`${SETTINGS}::SetUUID(TUUID)`, (self, uuid) => self.assign({ uuid }));
method(`${SETTINGS}::SetBTAddr(TBTDevAddr)`, (self, device) => self.assign({ device }));
method(`${SETTINGS}::SetPort(unsigned long)`, (self, port) => self.assign({ port }));
method(`${SETTINGS}::SetNoSecurity()`, (self) => self.assign({ security: Security.none }));
method(`${SETTINGS}::SetAuthentication()`, (self) => self.assign({ security: Security.authentication }));
method(`${SETTINGS}::SetEncryption()`, (self) => self.assign({ security: Security.encryption }));
