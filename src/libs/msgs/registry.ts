// CClientMtmRegistry, which makes the client for a type of message.
import { CBase, declareExports, HostState } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { Mtm } from '../../services/messages/entry.js';
import { newSmsClientL } from '../smcm/client.js';
import { MessageSession } from './session.js';

class Registry extends CBase.extend('CClientMtmRegistry') {}

const sessions = new HostState<MessageSession>('CClientMtmRegistry');

const { method, func, declarations } = declareExports({ CMsvSession: MessageSession, CClientMtmRegistry: Registry });
export const registryExports = declarations;

export function newRegistryL(session: MessageSession): CBase {
  const registry = session.guest.createL(Registry);
  sessions.set(registry, session);
  return registry;
}

func('CClientMtmRegistry::NewL(CMsvSession&, TTimeIntervalMicroSeconds32)', newRegistryL);
method('CClientMtmRegistry::~CClientMtmRegistry()', () => {});
method('CClientMtmRegistry::NewMtmL(TUid)', (registry, type) => {
  if (type !== Mtm.sms) throw new Leave(KErrNotFound);
  return newSmsClientL(sessions.of(registry));
});
