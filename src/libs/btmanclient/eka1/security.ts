// The security manager, with which an old app registers what its service asks for. As on Symbian 9, none is enforced.
import { declareExports, Handle, int32, uint32, valueStruct } from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { REQUIREMENTS } from '../../bluetooth/socket-addresses.js';
import { Part, Session, SubSession } from '../../esock/sub-session.js';

class Settings extends Part {
  readonly kind = 'Bluetooth security settings';
}

const { method, declarations } = declareExports({
  RBTMan: Handle,
  RBTManSubSession: SubSession,
  RBTSecuritySettings: SubSession,
  TBTServiceSecurity: valueStruct({ uid: uint32, protocol: int32, channel: int32, requirements: int32 }),
  TBTAccessRequirements: int32,
});
export const securityExports = declarations;

const SECURITY = 'TBTServiceSecurity';

method('RBTMan::RBTMan()', (server) => void (server.handle = 0));
method('RBTMan::Version() const -> TVersion', () => ({ major: 1, minor: 0, build: 0 }));
method('RBTMan::Connect()', (server) => {
  server.open(new Session());
  return KErrNone;
});

method('RBTSecuritySettings::Open(RBTMan&)', (settings, server) => settings.open(server, new Settings()));
method('RBTSecuritySettings::Close()', (settings) => settings.close());
method('RBTManSubSession::CancelRequest(TRequestStatus&)', (settings) => void settings.part(Settings));
for (const verb of ['Register', 'Unregister'] as const) {
  method(`RBTSecuritySettings::${verb}Service(${SECURITY} const&, TRequestStatus&)`, (settings, _service, status) => {
    settings.part(Settings);
    status.begin().complete(KErrNone);
  });
}

method(
  `${SECURITY}::${SECURITY}()`,
  (self) => void (self.value = { uid: 0, protocol: 0, channel: 0, requirements: 0 }),
);
method(`${SECURITY}::${SECURITY}(${SECURITY} const&)`, (self, source) => void (self.value = source));
method(`${SECURITY}::${SECURITY}(TUid, int, int)`, (self, uid, protocol, channel) => {
  self.value = { uid, protocol, channel, requirements: 0 };
});
method(`${SECURITY}::Uid() const -> TUid`, ({ uid }) => uid);
method(`${SECURITY}::SetUid(TUid)`, (self, uid) => void (self.value = { ...self.value, uid }));
for (const [name, key] of [
  ['ProtocolID', 'protocol'],
  ['ChannelID', 'channel'],
] as const) {
  method(`${SECURITY}::${name}() const`, (value) => value[key]);
  method(`${SECURITY}::Set${name}(int)`, (self, id) => void (self.value = { ...self.value, [key]: id }));
}

method('TBTAccessRequirements::TBTAccessRequirements()', (self) => void (self.value = 0));
method('TBTAccessRequirements::operator==(TBTAccessRequirements const&) const', (one, other) => one === other);

for (const [setter, getter, flag] of REQUIREMENTS) {
  const changed = (flags: number, isOn: number): number => (flags & ~flag) | (isOn ? flag : 0);
  method(`${SECURITY}::${getter}() const`, ({ requirements }) => (requirements & flag) !== 0);
  method(`${SECURITY}::${setter}(int)`, (self, isOn) => {
    self.value = { ...self.value, requirements: changed(self.value.requirements, isOn) };
  });
  method(`TBTAccessRequirements::${getter}() const`, (flags) => (flags & flag) !== 0);
  method(`TBTAccessRequirements::${setter}(int)`, (self, isOn) => void (self.value = changed(self.value, isOn)));
}
