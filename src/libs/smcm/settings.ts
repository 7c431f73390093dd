// The settings of the SMS service and of one message. They are kept and copied; none changes how a message is sent.
import { CBase, declareExports, type Guest, HostState, int32, type Task, valueStruct } from '../../abi/index.js';
import type { Recipient } from '../../services/messages/entry.js';
import { EntryId } from '../../services/messages/entry.js';
import { DESCRIPTION_LENGTH, SERVICE_CENTRE } from '../../services/messages/sms.js';
import { checkIndex } from '../euser/collections/array-views.js';
import { newNumberL, ServiceCentre } from './numbers.js';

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
const ServiceOptions = valueStruct({
  reportHandling: int32,
  specialHandling: int32,
  commDbAction: int32,
  bearerAction: int32,
  bearer: int32,
  class2Folder: int32,
  descriptionLength: int32,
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

export class SmsSettings extends MessageSettings.extend('CSmsSettings', {
  flags: ['iSetFlags', int32],
  delivery: ['iDelivery', int32],
  defaultCentre: ['iDefaultSC', int32],
  serviceOptions: ['iStatusReportHandling', ServiceOptions],
}) {
  get centres(): ServiceCentre[] {
    return centreLists.of(this);
  }

  addCentreL(party: Recipient): void {
    this.centres.push(newNumberL(this.guest, ServiceCentre, party));
    this.defaultCentre = Math.max(this.defaultCentre, 0);
  }

  *replaceCentresL(parties: readonly Recipient[]): Task {
    for (const centre of this.centres.splice(0)) yield* this.guest.delete(centre);
    this.defaultCentre = -1;
    for (const party of parties) this.addCentreL(party);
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
  const folderAndLength = { class2Folder: EntryId.inbox, descriptionLength: DESCRIPTION_LENGTH };
  settings.serviceOptions = { ...settings.serviceOptions, ...folderAndLength };
  centreLists.set(settings, []);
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
method('CSmsSettings::~CSmsSettings()', (settings) => settings.replaceCentresL([]));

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
  if (index < settings.defaultCentre || settings.defaultCentre === settings.centres.length) settings.defaultCentre--;
});

func('CSmsAccount::NewL()', (guest) => guest.createL(Account));
func('CSmsAccount::NewLC()', (guest) => guest.cleanup.push(guest.createL(Account)));
method('CSmsAccount::LoadSettingsL(CSmsSettings&)', (_account, settings) => settings.loadL());
