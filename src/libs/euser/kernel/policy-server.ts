// CPolicyServer: a server that checks each message against a table of security policies before it serves it.
import {
  cbasePanic,
  declareExports,
  GuestObject,
  int32,
  pointerTo,
  type Task,
  uint16,
  uint32,
  uint8,
} from '../../../abi/index.js';
import { KErrNone, KErrNotSupported, KErrPermissionDenied } from '../../../kernel/errors.js';
import { EConnect } from '../../../kernel/ipc.js';
import { passes } from '../../../kernel/security-policy.js';
import { capabilitiesOf } from '../../../kernel/security.js';
import { noExtension } from '../base.js';
import { ReceivedMessage } from './message.js';
import { SecurityInfo, TSecurityPolicy } from './security.js';
import { ActiveServer } from './server.js';

const [EAlwaysPass, ENotSupported, ECustomCheck] = [253, 254, 255];
const [EPass, EFail, EAsync] = [0, 1, 2];
const EFailClient = 0;
const EPolSvrCallingBaseImplementation = 95;
const EPolSvrInvalidCustomResult = 101;
const EPolSvrActionPanicClient = 103;
/** The flag in an `RMessage2` that says that it has passed its check. */
const AUTHORISED = 1;

class PolicyElement extends GuestObject.extend('CPolicyServer::TPolicyElement', {
  policy: ['iPolicy', TSecurityPolicy],
  action: ['iAction', int32],
}) {}

class PolicyTable extends GuestObject.extend('CPolicyServer::TPolicy', {
  onConnect: ['iOnConnect', uint8],
  rangeCount: ['iRangeCount', uint16],
  ranges: ['iRanges', uint32],
  indexes: ['iElementsIndex', uint32],
  elements: ['iElements', uint32],
}) {
  /** An index into the elements, or a special case. */
  ruleFor(functionNumber: number): number {
    if (functionNumber < 0) return functionNumber === EConnect ? this.onConnect : EAlwaysPass;
    const { memory } = this.guest;
    let range = this.rangeCount - 1;
    while (range > 0 && memory.readI32(this.ranges + range * 4) > functionNumber) range--;
    return memory.readU8(this.indexes + range);
  }

  element(index: number): PolicyElement {
    return new PolicyElement(this.guest, this.elements + index * this.guest.layoutOf(PolicyElement).size);
  }
}

class PolicyServer extends ActiveServer.extend('CPolicyServer', { table: ['iPolicy', pointerTo(() => PolicyTable)] }) {
  serve(message: ReceivedMessage): Task {
    message.flags |= AUTHORISED;
    return this.dispatch(message);
  }

  *check(message: ReceivedMessage): Task {
    const rule = this.table!.ruleFor(message.functionNumber);
    if (rule === EAlwaysPass) return yield* this.serve(message);
    if (rule === ENotSupported) return message.complete(KErrNotSupported);
    const missing = this.guest.temporaryObject(SecurityInfo);
    if (rule === ECustomCheck) {
      const action = this.guest.temporary(int32, EFailClient);
      const result = yield* this.callVirtual('CustomSecurityCheckL', message, action, missing);
      return yield* result === EFail ? this.refuse(message, action.value, missing) : this.obey(message, result);
    }
    const { policy, action } = this.table!.element(rule);
    const { client, session } = message.message;
    if (passes(client!.process, policy, `send message ${message.functionNumber} to the server "${session.name}"`))
      return yield* this.serve(message);
    Object.assign(missing, {
      secureId: policy.secureId ?? 0,
      vendorId: policy.vendorId ?? 0,
      capabilities: policy.capabilities & ~capabilitiesOf(client!.process),
    });
    yield* this.refuse(message, action, missing);
  }

  /** A negative action is for the derived class to decide. */
  *refuse(message: ReceivedMessage, action: number, missing: SecurityInfo): Task {
    if (action < 0)
      yield* this.obey(message, yield* this.callVirtual('CustomFailureActionL', message, action, missing));
    else if (action === EFailClient) message.complete(KErrPermissionDenied);
    else message.panicClient('E32USER-CBase', EPolSvrActionPanicClient);
  }

  processError(message: ReceivedMessage, error: number): Task {
    return this.reportError(message, error, (message.flags & AUTHORISED) !== 0 && message.functionNumber >= 0);
  }

  private *obey(message: ReceivedMessage, result: number): Task {
    if (result === EPass) yield* this.serve(message);
    else if (result === EFail) message.complete(KErrPermissionDenied);
    else if (result !== EAsync) throw cbasePanic(EPolSvrInvalidCustomResult, `a custom security check gave ${result}`);
  }
}

const { method, declarations } = declareExports({
  CPolicyServer: PolicyServer,
  'CPolicyServer::TPolicy': PolicyTable,
  RMessage2: ReceivedMessage,
  TSecurityInfo: SecurityInfo,
});
export const policyServerExports = declarations;

method(
  'CPolicyServer::CPolicyServer(int, CPolicyServer::TPolicy const&, CServer2::TServerType)',
  (server: PolicyServer, priority: number, table: PolicyTable, sessionType: number) => {
    server.construct(priority, sessionType);
    server.table = table;
  },
);

method('CPolicyServer::RunL()', function* (server: PolicyServer) {
  yield* server.check(server.message);
  server.listen();
});

method('CPolicyServer::RunError(int)', function* (server: PolicyServer, error: number) {
  yield* server.processError(server.message, error);
  server.listen();
  return KErrNone;
});

method('CPolicyServer::ProcessL(RMessage2 const&)', (server: PolicyServer, message: ReceivedMessage) =>
  server.serve(message),
);
method(
  'CPolicyServer::ProcessError(RMessage2 const&, int)',
  (server: PolicyServer, message: ReceivedMessage, error: number) => server.processError(message, error),
);
method(
  'CPolicyServer::CheckFailedL(RMessage2 const&, int, TSecurityInfo const&)',
  (server: PolicyServer, message: ReceivedMessage, action: number, missing: SecurityInfo) =>
    server.refuse(message, action, missing),
);
method('CPolicyServer::Extension_(unsigned int, void*&, void*)', noExtension);

for (const member of [
  'CustomSecurityCheckL(RMessage2 const&, int&, TSecurityInfo&)',
  'CustomFailureActionL(RMessage2 const&, int, TSecurityInfo const&)',
] as const) {
  method(`CPolicyServer::${member}`, () => {
    throw cbasePanic(
      EPolSvrCallingBaseImplementation,
      'the policy asks for a custom check that the server does not override',
    );
  });
}
