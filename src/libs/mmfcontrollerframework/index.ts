// mmfcontrollerframework.dll: asking which multimedia controllers the phone has. It lists one, the video recorder.
import { CBase, declareExports, GuestObject, HostState, Library, uint32 } from '../../abi/index.js';
import { Unimplemented } from '../../kernel/failures.js';
import { appendOwnedL, destroyAll } from '../euser/collections/owned-arrays.js';
import { RArray } from '../euser/collections/r-array-views.js';

const [KUidMediaTypeAudio, KUidMediaTypeVideo] = [0x101f5d07, 0x101f5d08];
const [CAMCORDER_UID, FORMAT_3GP_UID] = [0x101f8503, 0x101f86d6];
const EAllowOtherMediaIds = 1;
const EOnlyPreferredSupplierPluginsReturned = 2;
const SUPPLIER = 'Nokia';

class FormatSelection extends CBase.extend('CMMFFormatSelectionParameters') {}
class ControllerSelection extends CBase.extend('CMMFControllerPluginSelectionParameters') {}
class Plugin extends CBase.extend('CMMFPluginImplementationInformation', { uid: ['iUid', uint32] }) {}
class Format extends Plugin.extend('CMMFFormatImplementationInformation') {}
class Controller extends Plugin.extend('CMMFControllerImplementationInformation', {
  recordFormats: ['iRecordFormats', GuestObject],
}) {}

const selections = new HostState<{ isVideoWanted: boolean; isSupplierRefused: boolean }>('controller selection');

const { method, func, inert, declarations } = declareExports({
  CMMFPluginImplementationInformation: Plugin,
  CMMFControllerImplementationInformation: Controller,
});

for (const suffix of ['L', 'LC'] as const) {
  func(`CMMFFormatSelectionParameters::New${suffix}()`, (guest) => {
    const selection = guest.createL(FormatSelection);
    return suffix === 'LC' ? guest.cleanup.push(selection) : selection;
  });
  func(`CMMFControllerPluginSelectionParameters::New${suffix}()`, (guest) => {
    const selection = guest.createL(ControllerSelection);
    selections.set(selection, { isVideoWanted: false, isSupplierRefused: false });
    return suffix === 'LC' ? guest.cleanup.push(selection) : selection;
  });
}

// Nothing that narrows a format selection is implemented, so each one that gets here accepts any format.
for (const use of ['Play', 'Record'])
  inert(
    `CMMFControllerPluginSelectionParameters::SetRequired${use}FormatSupportL(CMMFFormatSelectionParameters const&)`,
  );

method(
  'CMMFPluginSelectionParameters::SetMediaIdsL(RArray<TUid> const&, CMMFPluginSelectionParameters::TMediaIdMatchType)',
  (selection, array, match) => {
    const media = RArray.ofRecords(array).words;
    selections.of(selection).isVideoWanted =
      media.includes(KUidMediaTypeVideo) && (match === EAllowOtherMediaIds || media.includes(KUidMediaTypeAudio));
  },
);
method(
  'CMMFPluginSelectionParameters::SetPreferredSupplierL(TDesC16 const&, CMMFPluginSelectionParameters::TPreferredSupplierMatchType)',
  (selection, { text }, match) => {
    selections.of(selection).isSupplierRefused = match === EOnlyPreferredSupplierPluginsReturned && text !== SUPPLIER;
  },
);
method(
  'CMMFControllerPluginSelectionParameters::ListImplementationsL(RPointerArray<CMMFControllerImplementationInformation>&) const',
  function* (selection, list, guest) {
    const { isVideoWanted, isSupplierRefused } = selections.of(selection);
    if (!isVideoWanted) throw new Unimplemented('a list of multimedia controllers other than those for video');
    yield* destroyAll(list);
    if (isSupplierRefused) return;
    const controller = Object.assign(guest.createL(Controller), { uid: CAMCORDER_UID });
    RArray.ofWords(controller.recordFormats).construct();
    appendOwnedL(list, controller);
    appendOwnedL(controller.recordFormats, Object.assign(guest.createL(Format), { uid: FORMAT_3GP_UID }));
  },
);

method('CMMFPluginImplementationInformation::Uid() const', ({ uid }) => uid);
method('CMMFControllerImplementationInformation::RecordFormats() const', ({ recordFormats }) => recordFormats);
method('CMMFControllerImplementationInformation::~CMMFControllerImplementationInformation()', ({ recordFormats }) =>
  destroyAll(recordFormats),
);

export const library = new Library(declarations);
