// CBTRegistryResponse: fetches the devices of a view, on a turn of its client's scheduler.
import { declareExports, GuestObject, HostState, pointerTo, type Task } from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import { leaveIfError } from '../../kernel/failures.js';
import type { Request } from '../../kernel/request.js';
import { Device, newDeviceL } from '../btdevice/device.js';
import { Active } from '../euser/active/active.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { RegistryHandle } from './registry.js';

const requests = new HostState<Request>('CBTRegistryResponse');

class RegistryResponse extends Active.extend('CBTRegistryResponse', {
  registry: ['iView', pointerTo(() => RegistryHandle)],
  array: ['iArray', GuestObject],
}) {
  get results(): RArray {
    return RArray.ofWords(this.array);
  }

  *clear(): Task {
    for (const address of this.results.words) yield* this.guest.delete(this.guest.view(Device, address));
    this.results.reset();
  }
}

const { method, func, declarations } = declareExports({
  CBTRegistryResponse: RegistryResponse,
  RBTRegistry: RegistryHandle,
});
export const responseExports = declarations;

func('CBTRegistryResponse::NewL(RBTRegistry&)', (registry, guest) => {
  const response = Object.assign(guest.createL(RegistryResponse), { registry });
  response.results.construct();
  response.add();
  return response;
});
method('CBTRegistryResponse::~CBTRegistryResponse()', function* (response) {
  yield* response.cancel();
  yield* response.clear();
});

method('CBTRegistryResponse::Results()', ({ array }) => array);
method('CBTRegistryResponse::Start(TRequestStatus&)', (response, status) => {
  requests.set(response, status.begin());
  response.completeSelf();
});
method('CBTRegistryResponse::DoCancel()', (response) => requests.of(response).complete(KErrCancel));

method('CBTRegistryResponse::RunL()', function* (response, guest) {
  yield* response.clear();
  for (const known of response.registry!.devicesL) {
    leaveIfError(response.results.appendWord(guest.cleanup.push(newDeviceL(guest, known)).address));
    guest.cleanup.pop();
  }
  requests.of(response).complete(KErrNone);
});
method('CBTRegistryResponse::RunError(int)', (response, error) => {
  requests.of(response).complete(error);
  return KErrNone;
});
