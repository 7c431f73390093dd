// The settings of the SMS service and of one message. They are kept and copied; none changes how a message is sent.
import {
  CBase,
  converted,
  declareExports,
  type Guest,
  HostState,
  int32,
  perAbi,
  pointerTo,
  type Task,
  valueStruct,
} from '../../abi/index.js';
import type { Recipient } from '../../services/messages/entry.js';
import { EntryId } from '../../services/messages/entry.js';
import { DESCRIPTION_LENGTH, SERVICE_CENTRE } from '../../services/messages/sms.js';
import { checkIndex, createFlatArrayL, FixedArray } from '../euser/collections/array-views.js';
import { newNumberL, ServiceCentre, SmsNumber } from './numbers.js';

const MINUTES_IN_A_DAY = 1440;
const ESmsVPFInteger = 0x10;
const ESmsSettingsCanConcatenate = 1;

const MessageOptions = valueStruct({
  flags: int32,
  conversion: int32,
  alphabet: int32,
  validity: int32,
  format: int32,
});
const FIRST_OPTIONS = {
  reportHandling: int32,
  specialHandling: int32,
  commDbAction: int32,
  bearerAction: int32,
  bearer: int32,
};
const FOLDER_AND_LENGTH = { class2Folder: EntryId.inbox as number, descriptionLength: DESCRIPTION_LENGTH };
const ServiceOptions = perAbi({
  eka1: converted(
    valueStruct(FIRST_OPTIONS),
    (stored) => ({ ...stored, ...FOLDER_AND_LENGTH }),
    (options) => options,
  ),
  eka2: valueStruct({ ...FIRST_OPTIONS, class2Folder: int32, descriptionLength: int32 }),
});

export const USUAL_OPTIONS = {
  flags: ESmsSettingsCanConcatenate,
  conversion: 0,
  alphabet: 0,
  validity: MINUTES_IN_A_DAY,
  format: ESmsVPFInteger,
};

const centreLists = new HostState<ServiceCentre[]>('CSmsSettings');

export class MessageSettings extends CBase.extend('CSmsMessageSettings', { options: ['iMsgFlags', MessageOptions] }) {}

/** Before Symbian 9 inline code reads the service centres from an array. */
class ListedSettings extends CBase.extend('CSmsSettings', { list: ['iSCAddresses', pointerTo(() => FixedArray)] }) {}

export class SmsSettings extends MessageSettings.extend('CSmsSettings', {
  flags: ['iSetFlags', int32],
  delivery: ['iDelivery', int32],
  defaultCentre: ['iDefaultSC', int32],
  serviceOptions: ['iStatusReportHandling', ServiceOptions],
}) {
  get centres(): ServiceCentre[] {
    return centreLists.of(this);
  }

  get list(): FixedArray | null {
    return this.guest.abi === 'eka1' ? this.as(ListedSettings).list : null;
  }

  *addCentreL(party: Recipient): Task {
    const { guest, list } = this;
    const centre = guest.cleanup.push(newNumberL(guest, list ? SmsNumber : ServiceCentre, party));
    if (list) yield* list.insertWordL(list.count, centre.address);
    this.centres.push(guest.cleanup.popped(centre));
    this.defaultCentre = Math.max(this.defaultCentre, 0);
  }

  *replaceCentresL(parties: readonly Recipient[]): Task {
    for (const centre of this.centres.splice(0)) yield* this.guest.delete(centre);
    this.list?.reset();
    this.defaultCentre = -1;
    for (const party of parties) yield* this.addCentreL(party);
  }

  /** Those of the phone. */
  loadL(): Task {
    this.options = USUAL_OPTIONS;
    return this.replaceCentresL([SERVICE_CENTRE]);
  }

  checked(index: number): number {
    return checkIndex({ count: this.centres.length }, index);
  }
}

export function newSettingsL(guest: Guest): SmsSettings {
  const settings = Object.assign(guest.createL(SmsSettings), { options: USUAL_OPTIONS, defaultCentre: -1 });
  settings.serviceOptions = { ...settings.serviceOptions, ...FOLDER_AND_LENGTH };
  centreLists.set(settings, []);
  if (guest.abi === 'eka1') {
    guest.cleanup.push(settings).as(ListedSettings).list = createFlatArrayL(guest, int32.size);
    guest.cleanup.pop();
  }
  return settings;
}

class Account extends CBase.extend('CSmsAccount') {}

const { method, func, declarations } = declareExports({
  CSmsMessageSettings: MessageSettings,
  CSmsSettings: SmsSettings,
  CSmsAccount: Account,
});
export const settingsExports = declarations;

func('CSmsSettings::NewL()', newSettingsL);
func('CSmsSettings::NewLC()', (guest) => guest.cleanup.push(newSettingsL(guest)));
method('CSmsSettings::~CSmsSettings()', function* (settings, guest) {
  yield* settings.replaceCentresL([]);
  yield* guest.delete(settings.list);
});

method('CSmsMessageSettings::CopyL(CSmsMessageSettings const&)', (settings, { options }) => {
  settings.options = options;
});
method('CSmsSettings::CopyL(CSmsSettings const&)', function* (settings, source) {
  const { options, flags, delivery, defaultCentre, serviceOptions } = source;
  yield* settings.replaceCentresL(source.centres.map(({ party }) => party));
  Object.assign(settings, { options, flags, delivery, defaultCentre, serviceOptions });
});

method('CSmsSettings::ServiceCenterCount() const', ({ centres }) => centres.length);
method('CSmsSettings::DefaultServiceCenter() const', ({ defaultCentre }) => defaultCentre);
method('CSmsSettings::GetServiceCenter(int) const', (settings, index) => settings.centres[settings.checked(index)]);
method('CSmsSettings::SetDefaultServiceCenter(int)', (settings, index) => {
  settings.defaultCentre = settings.checked(index);
});
method('CSmsSettings::AddServiceCenterL(TDesC16 const&, TDesC16 const&)', (settings, name, number) =>
  settings.addCentreL({ name: name.text, number: number.text }),
);
method('CSmsSettings::RemoveServiceCenter(int)', function* (settings, index, guest) {
  yield* guest.delete(settings.centres.splice(settings.checked(index), 1)[0]);
  settings.list?.delete(index);
  if (index < settings.defaultCentre || settings.defaultCentre === settings.centres.length) settings.defaultCentre--;
});

func('CSmsAccount::NewL()', (guest) => guest.createL(Account));
func('CSmsAccount::NewLC()', (guest) => guest.cleanup.push(guest.createL(Account)));
method('CSmsAccount::LoadSettingsL(CSmsSettings&)', (_account, settings) => settings.loadL());
