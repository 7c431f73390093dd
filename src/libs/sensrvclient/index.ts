// sensrvclient.dll: the sensor framework of a phone that has no sensors. No channel is found, and none opens.
import { CBase, declareExports, type Guest, type GuestObject, Library, type ValueOf } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { TSensrvChannelInfo } from '../sensrvutil/index.js';

class Finder extends CBase.extend('CSensrvChannelFinder') {}
class Channel extends CBase.extend('CSensrvChannel', { info: ['iInfo', TSensrvChannelInfo] }) {}

function channelL(info: ValueOf<typeof TSensrvChannelInfo>, guest: Guest): Channel {
  return Object.assign(guest.createL(Channel), { info });
}

const { method, func, inert, declarations } = declareExports({ TSensrvChannelInfo });
const INFO = 'TSensrvChannelInfo const&';

func('CSensrvChannelFinder::NewL()', (guest) => guest.createL(Finder));
func('CSensrvChannelFinder::NewLC()', (guest) => guest.cleanup.push(guest.createL(Finder)));
method('CSensrvChannelFinder::~CSensrvChannelFinder()', () => {});
method(`CSensrvChannelFinder::FindChannelsL(RArray<TSensrvChannelInfo>&, ${INFO})`, () => {});
inert(`CSensrvChannelFinder::SetChannelListenerL(MSensrvChannelListener*, ${INFO})`);

func(`CSensrvChannel::NewL(${INFO})`, channelL);
func(`CSensrvChannel::NewLC(${INFO})`, (info, guest) => guest.cleanup.push(channelL(info, guest)));
method('CSensrvChannel::~CSensrvChannel()', () => {});
method(
  'CSensrvChannel::GetChannelInfo() const',
  ({ address }: GuestObject, { layouts }: Guest) => address + layouts.offsetOf('CSensrvChannel', 'iInfo'),
);

for (const member of [
  'CloseChannel()',
  'StopDataListening()',
  'GetData(TDes8&)',
  'SetProperty(TSensrvProperty const&)',
  'StopConditionListening()',
] as const) {
  method(`CSensrvChannel::${member}`, () => KErrNotFound);
}

for (const member of [
  'OpenChannelL()',
  'StartDataListeningL(MSensrvDataListener*, int, int, int)',
  'GetPropertyL(unsigned long, int, TSensrvProperty&)',
  'GetPropertyL(unsigned long, int, int, TSensrvProperty&)',
  'GetAllPropertiesL(RArray<TSensrvProperty>&)',
  'GetAllPropertiesL(unsigned long, RArray<TSensrvProperty>&)',
  'SetPropertyListenerL(MSensrvPropertyListener*)',
  'AddConditionL(CSensrvChannelConditionSet&)',
  'RemoveConditionL(CSensrvChannelConditionSet&)',
  'StartConditionListeningL(MSensrvChannelConditionListener*, int, int)',
] as const) {
  method(`CSensrvChannel::${member}`, () => {
    throw new Leave(KErrNotFound);
  });
}

export const library = new Library(declarations);
