// CTelephony's life, its questions about the phone and its notifications.
import { declareExports, type Guest, int32 } from '../../abi/index.js';
import { KErrAccessDenied, KErrArgument, KErrNotSupported } from '../../kernel/errors.js';
import { Unimplemented } from '../../kernel/failures.js';
import { beginRequest, clients, Telephony, TelephonyClient } from './client.js';
import { RemoteParty } from './packages.js';
import * as readings from './readings.js';

const EVoiceLine = 0;
const PIN_EVENTS = [4, 5];
const OWNED_CALL_EVENTS = [7, 8];
const FAX_AND_DATA_EVENTS = [13, 14];

const { method, func, declarations } = declareExports({
  CTelephony: Telephony,
  'CTelephony::TNotificationEvent': int32,
  'CTelephony::TPhoneLine': int32,
});
export const informationExports = declarations;

function newTelephonyL(guest: Guest): Telephony {
  const telephony = guest.createL(Telephony);
  clients.set(telephony, new TelephonyClient(guest));
  return telephony;
}

func('CTelephony::NewL()', newTelephonyL);
func('CTelephony::NewLC()', (guest) => guest.cleanup.push(newTelephonyL(guest)));
method('CTelephony::~CTelephony()', (telephony) => clients.find(telephony)?.close());
method('CTelephony::CancelAsync(CTelephony::TCancellationRequest) const', ({ client }, key) => client.cancel(key));

for (const [name, reading] of [
  ['GetPhoneId', readings.phoneId],
  ['GetSubscriberId', readings.subscriberId],
  ['GetFlightMode', readings.flightMode],
  ['GetIndicator', readings.indicators],
  ['GetBatteryInfo', readings.battery],
  ['GetSignalStrength', readings.signal],
  ['GetNetworkRegistrationStatus', readings.registration],
  ['GetCurrentNetworkInfo', readings.networkInfo],
  ['GetCurrentNetworkName', readings.networkName],
  ['GetOperatorName', readings.networkName],
] as const) {
  method(`CTelephony::${name}(TRequestStatus&, TDes8&) const`, ({ client }, status, into) =>
    beginRequest(status).complete(client.read(reading, into)),
  );
}

method('CTelephony::GetLineStatus(CTelephony::TPhoneLine const&, TDes8&) const', ({ client }, line, into) =>
  line === EVoiceLine ? client.read(readings.voiceLine, into) : KErrNotSupported,
);

/** By `TNotificationEvent`: the `TCancellationRequest` that goes with it, and what it watches. */
function notificationsOf(client: TelephonyClient): Record<number, readonly [number, readings.Reading]> {
  const status = (id: number): readings.Reading => readings.statusReading(() => client.callWithId(id));
  const party = (id: number): readings.Reading => ({
    type: RemoteParty,
    value: () => readings.remotePartyOf(client.callWithId(id)),
    needs: 'ReadUserData',
  });
  return {
    0: [3, readings.flightMode],
    1: [5, readings.indicators],
    2: [7, readings.battery],
    3: [9, readings.signal],
    6: [13, readings.voiceLine],
    7: [14, status(0)],
    8: [15, status(1)],
    9: [16, party(0)],
    10: [17, party(1)],
    11: [26, readings.registration],
    12: [28, readings.networkInfo],
  };
}

method(
  'CTelephony::NotifyChange(TRequestStatus&, CTelephony::TNotificationEvent const&, TDes8&) const',
  ({ client }, status, event, into) => {
    if (PIN_EVENTS.includes(event)) throw new Unimplemented('CTelephony::NotifyChange for the PIN locks');
    const notification = notificationsOf(client)[event];
    const id = OWNED_CALL_EVENTS.indexOf(event);
    if (id >= 0 && !client.hasUsed(id)) beginRequest(status).complete(KErrAccessDenied);
    else if (notification) client.watch(...notification, into, status);
    else beginRequest(status).complete(FAX_AND_DATA_EVENTS.includes(event) ? KErrNotSupported : KErrArgument);
  },
);
