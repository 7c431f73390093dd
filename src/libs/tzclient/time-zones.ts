// RTz, CTzId and CTzConverter. The zones are those of a fixed table.
import { CBase, declareExports, Des8, Handle, newHeapDescriptorL, pointerTo, uint32 } from '../../abi/index.js';
import type { Descriptor, Guest, Ref } from '../../abi/index.js';
import { findTimeZone, TIME_ZONES } from '../../formats/time-zone-table.js';
import { isSummer, type TimeZone, toLocal, toUniversal } from '../../formats/time-zone.js';
import { KErrArgument, KErrNone, KErrNotFound, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import { permits } from '../../kernel/security.js';
import { homeZoneOf } from '../../services/home-zone.js';

/** What a phone calls a zone of which it knows only the offset. */
const KUnknownTZId = 0x0ff0;
/** The numbers of the others are ours, not a real phone's. */
const FIRST_NUMBER = 0x1000;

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

function homeNumber({ kernel }: Guest): number {
  const index = TIME_ZONES.indexOf(homeZoneOf(kernel).zone);
  return index < 0 ? KUnknownTZId : FIRST_NUMBER + index;
}

function findZone({ name, number, guest }: ZoneId): TimeZone | undefined {
  if (number === KUnknownTZId) return homeZoneOf(guest.kernel).zone;
  return number === 0 ? findTimeZone(name?.text ?? '') : TIME_ZONES[number - FIRST_NUMBER];
}

function zoneL(id: ZoneId): TimeZone {
  const zone = findZone(id);
  if (!zone) throw new Leave(KErrNotFound);
  return zone;
}

function requireRightToSetClockL({ process }: Guest): void {
  if (!permits(process, 'WriteDeviceData', 'set the clock')) throw new Leave(KErrPermissionDenied);
}

method('RTz::RTz()', (session: Handle) => void (session.handle = 0));
method('RTz::~RTz()', (session: Handle) => session.close());
method('RTz::Close()', (session: Handle) => session.close());
method('RTz::Connect()', (session: Handle) => {
  session.open(new TimeZoneSession());
  return KErrNone;
});
method('RTz::GetTimeZoneIdL() const', (_session: Handle, guest: Guest) =>
  newZoneIdL(homeNumber(guest), guest, homeZoneOf(guest.kernel).zone.name),
);
method('RTz::SetTimeZoneL(CTzId&) const', (_session: Handle, id: ZoneId, guest: Guest) => {
  requireRightToSetClockL(guest);
  homeZoneOf(guest.kernel).choose(zoneL(id));
});
method('RTz::IsDaylightSavingOnL(CTzId&) const', (_session: Handle, id: ZoneId, { kernel }: Guest) =>
  isSummer(zoneL(id), kernel.clock.now),
);
method('RTz::IsDaylightSavingOnL(CTzId&, TTime const&) const', (_session: Handle, id: ZoneId, time: bigint) =>
  isSummer(zoneL(id), time),
);

for (const [member, convert] of [
  ['ConvertToLocalTime', toLocal],
  ['ConvertToUniversalTime', toUniversal],
] as const) {
  const atHome = (_owner: unknown, time: Ref<bigint>): number => {
    time.value = convert(homeZoneOf(time.guest.kernel).zone, time.value);
    return KErrNone;
  };
  const inZone = (_owner: unknown, time: Ref<bigint>, id: ZoneId): number => {
    const zone = findZone(id);
    if (zone) time.value = convert(zone, time.value);
    return zone ? KErrNone : KErrNotFound;
  };
  method(`RTz::${member}(TTime&) const`, atHome);
  method(`RTz::${member}(TTime&, CTzId const&) const`, inZone);
  method(`CTzConverter::${member}(TTime&)`, atHome);
  method(`CTzConverter::${member}(TTime&, CTzId const&)`, inZone);
}

func('CTzConverter::NewL(RTz&)', (_session: Handle, guest: Guest) => guest.createL(Converter));
method('CTzConverter::~CTzConverter()', () => {});
method('CTzConverter::CurrentTzId()', (_converter: Converter, guest: Guest) => homeNumber(guest));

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
