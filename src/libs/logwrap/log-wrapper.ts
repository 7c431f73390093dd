// CLogWrapper: gives code that cannot link to the log client one, if the phone has it. Every phone here has.
import { CBase, declareExports, pointerTo } from '../../abi/index.js';
import { LogClient } from '../logcli/log-client.js';

class LogWrapper extends CBase.extend('CLogWrapper', { client: ['iBase', pointerTo(() => CBase)] }) {}

const { method, func, declarations } = declareExports({ CLogWrapper: LogWrapper });
export const logWrapperExports = declarations;

func('CLogWrapper::NewL(RFs&, int)', (_files, priority, guest) => {
  const wrapper = guest.cleanup.push(guest.createL(LogWrapper));
  wrapper.client = LogClient.newL(guest, priority);
  return guest.cleanup.popped(wrapper);
});

method('CLogWrapper::ClientAvailable() const', (wrapper) => wrapper.client !== null);
method('CLogWrapper::~CLogWrapper()', (wrapper, guest) => guest.delete(wrapper.client));
