// The service centres of the SMS settings under their old names, and reading those of the SIM.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, int32, pointerTo } from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { EntryId, Mtm } from '../../../services/messages/entry.js';
import { CentreList, newCentreListL } from '../../gsmadv/centre-list.js';
import { BaseMtm } from '../../msgs/base-mtm.js';
import { library as messageLibrary } from '../../msgs/index.js';
import { discard, finishedOperationL, finishL, Operation } from '../../msgs/operations.js';
import { library } from '../index.js';

class SimOperation extends Operation.extend('CSmsSimParamOperation', {
  list: ['iSimParams', pointerTo(() => CentreList)],
}) {}

const settings = borrowFrom(library);
const operations = borrowFrom(messageLibrary);
const { method, declarations } = declareExports({
  CSmsClientMtm: BaseMtm,
  CSmsSimParamOperation: SimOperation,
  CMobilePhoneSmspList: CentreList,
});

const NAME_AND_NUMBER = '(TDesC16 const&, TDesC16 const&)';

settings.sameAs(`CSmsSettings::AddSCAddressL${NAME_AND_NUMBER}`, `CSmsSettings::AddServiceCenterL${NAME_AND_NUMBER}`);
settings.sameAs('CSmsSettings::RemoveSCAddress(int)', 'CSmsSettings::RemoveServiceCenter(int)');
operations.moved('CSmsSimParamOperation', 'CMsvFinishedOperation', 'ProgressL()', 'DoCancel()', 'RunL()');

const SUCCESS = { mtm: Mtm.sms, service: EntryId.smsService, progress: new Uint8Array(int32.size), code: KErrNone };

method('CSmsClientMtm::ReadSimParamsL(TRequestStatus&)', ({ session }, status, guest) => {
  const operation = guest.cleanup.push(guest.createL(SimOperation));
  operation.list = newCentreListL(guest);
  finishL(operation, session!, status, SUCCESS);
  return guest.cleanup.popped(operation);
});
method('CSmsClientMtm::WriteSimParamsL(CMobilePhoneSmspList const&, TRequestStatus&)', ({ session }, list, status) =>
  finishedOperationL(session!, status, { ...SUCCESS, code: list.storeOnSim() }),
);
method('CSmsSimParamOperation::ServiceCentersLC() const', ({ list }, guest) =>
  guest.cleanup.push(newCentreListL(guest, list!.state.centres)),
);
method('CSmsSimParamOperation::~CSmsSimParamOperation()', function* (operation, guest) {
  yield* discard(operation);
  yield* guest.delete(operation.list);
});

export const serviceCentreExports = [...declarations, ...settings.borrowed, ...operations.borrowed];
