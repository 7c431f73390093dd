// RFbsSession: a thread's counted connection to the font and bitmap server.
import { declareExports, type Guest, GuestObject } from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Thread } from '../../kernel/thread.js';
import { SharedBitmap } from './shared-bitmap.js';

class FbsSession extends GuestObject.extend('RFbsSession') {}

const sessionOf = lazyState((_thread: Thread) => ({ connections: 0, address: 0 }));

/** Connecting to the window server does this too. */
export function connectToBitmapServer({ thread }: Guest): number {
  sessionOf(thread).connections++;
  return KErrNone;
}

export function disconnectFromBitmapServer({ thread }: Guest): void {
  const session = sessionOf(thread);
  session.connections = Math.max(0, session.connections - 1);
}

const { method, func, declarations } = declareExports({ RFbsSession: FbsSession });
export const sessionExports = declarations;

method('RFbsSession::RFbsSession()', (session, guest) =>
  guest.memory.fill(session.address, guest.layoutOf(FbsSession).size, 0),
);
func('RFbsSession::Connect()', connectToBitmapServer);
func('RFbsSession::Connect(RFs&)', (_files, guest) => connectToBitmapServer(guest));
func('RFbsSession::Disconnect()', disconnectFromBitmapServer);
func('RFbsSession::GetSession()', (guest) => {
  const session = sessionOf(guest.thread);
  if (session.connections === 0) return null;
  return (session.address ||= guest.runtime.area.addConstant(new Uint8Array(guest.layoutOf(FbsSession).size)));
});
method('RFbsSession::Version() -> TVersion', () => ({ major: 1, minor: 0, build: 118 }));
method(
  'RFbsSession::ResourceCount()',
  (_session, { process }) => process.handles.open.filter(({ object }) => object instanceof SharedBitmap).length,
);
