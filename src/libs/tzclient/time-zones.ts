// RTz, CTzId and CTzConverter. The phone knows one zone, its own: a fixed offset with no summer time.
import { CBase, declareExports, Des8, Handle, newHeapDescriptorL, pointerTo, uint32 } from '../../abi/index.js';
import type { Descriptor, Guest, Ref } from '../../abi/index.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import { utcOffset } from '../../services/settings.js';

/** What a phone calls a zone of which it knows only the offset. */
const KUnknownTZId = 0x0ff0;

class TimeZoneSession extends KernelObject {
  readonly kind = 'time zone session';
}

class ZoneId extends CBase.extend('CTzId', {
  name: ['iZoneId', pointerTo(() => Des8)],
  number: ['iReferenceId', uint32],
}) {}
class Converter extends CBase.extend('CTzConverter') {}

const { method, func, declarations } = declareExports({ RTz: Handle, CTzId: ZoneId, CTzConverter: Converter });
export const timeZoneExports = declarations;

function newZoneIdL(number: number, guest: Guest, name?: string): ZoneId {
  if (number === 0 && !name) throw new Leave(KErrArgument);
  const zone = guest.cleanup.push(guest.createL(ZoneId));
  Object.assign(zone, { number, name: name ? newHeapDescriptorL(guest, Des8, name) : null });
  return guest.cleanup.popped(zone);
}

function requireHomeZone({ name, number }: ZoneId): void {
  if (number !== KUnknownTZId) throw new Unimplemented(`the rules of the time zone ${name?.text ?? number}`);
}

method('RTz::RTz()', (session: Handle) => void (session.handle = 0));
method('RTz::~RTz()', (session: Handle) => session.close());
method('RTz::Close()', (session: Handle) => session.close());
method('RTz::Connect()', (session: Handle) => {
  session.open(new TimeZoneSession());
  return KErrNone;
});
method('RTz::GetTimeZoneIdL() const', (_session: Handle, guest: Guest) => newZoneIdL(KUnknownTZId, guest));
for (const rest of ['', ', TTime const&'] as const) {
  method(`RTz::IsDaylightSavingOnL(CTzId&${rest}) const`, (_session: Handle, zone: ZoneId) => {
    requireHomeZone(zone);
    return false;
  });
}

for (const [member, sign] of [
  ['ConvertToLocalTime', 1n],
  ['ConvertToUniversalTime', -1n],
] as const) {
  const atHome = (_owner: unknown, time: Ref<bigint>): number => {
    time.value += sign * utcOffset(time.guest.kernel);
    return KErrNone;
  };
  const inZone = (owner: unknown, time: Ref<bigint>, zone: ZoneId): number => {
    requireHomeZone(zone);
    return atHome(owner, time);
  };
  method(`RTz::${member}(TTime&) const`, atHome);
  method(`RTz::${member}(TTime&, CTzId const&) const`, inZone);
  method(`CTzConverter::${member}(TTime&)`, atHome);
  method(`CTzConverter::${member}(TTime&, CTzId const&)`, inZone);
}

func('CTzConverter::NewL(RTz&)', (_session: Handle, guest: Guest) => guest.createL(Converter));
method('CTzConverter::~CTzConverter()', () => {});
method('CTzConverter::CurrentTzId()', () => KUnknownTZId);

func('CTzId::NewL(unsigned int)', (number: number, guest: Guest) => newZoneIdL(number, guest));
func('CTzId::NewL(TDesC8 const&)', ({ text }: Descriptor, guest: Guest) => newZoneIdL(0, guest, text));
method('CTzId::CloneL() const', ({ number, name }: ZoneId, guest: Guest) => newZoneIdL(number, guest, name?.text));
method('CTzId::~CTzId()', ({ name }: ZoneId, { heap }: Guest) => heap.free(name?.address ?? 0));
method('CTzId::TimeZoneNumericID() const', ({ number }: ZoneId) => number);
method(
  'CTzId::TimeZoneNameID() const',
  ({ name }: ZoneId, guest: Guest) => name ?? guest.runtime.area.literal('', 'latin1'),
);
method(
  'CTzId::operator==(CTzId const&) const',
  (one: ZoneId, other: ZoneId) => one.number === other.number && one.name?.text === other.name?.text,
);
