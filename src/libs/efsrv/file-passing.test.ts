import { expect, it } from 'vitest';
import { Des8, Handle, temporaryDescriptor } from '../../abi/index.js';
import { KErrPermissionDenied } from '../../kernel/errors.js';
import { ReceivedMessage } from '../euser/kernel/message.js';
import { TIpcArgs } from '../euser/kernel/session.js';
import { spawn } from '../euser/kernel/threads.test-support.js';
import { File } from './file.js';
import { Fs } from './session.js';
import { withFiles } from './with-files.test-support.js';

const [CLIENT_FILE, SERVER_FILE] = ['C:\\private\\e0000001\\a', 'C:\\private\\e0000002\\b'];
const OPEN = 'RFile::Open(RFs&, TDesC16 const&, unsigned int)';
const SEND = 'RSessionBase::DoSendReceive(int, TIpcArgs const*) const';
const DES8 = 4;

const textOf = (file) => Buffer.from(file.readL(99)).toString();

/** Neither process has any capability. */
const withServer = (serve, client) =>
  withFiles(
    { [CLIENT_FILE]: 'from the client', [SERVER_FILE]: 'from the server' },
    function* (test) {
      const { guest, call } = test;
      const server = function* (self, callThere) {
        const [handle, message] = [self.temporaryObject(Handle), self.temporaryObject(ReceivedMessage)];
        yield* callThere('RServer2::CreateGlobal(TDesC16 const&, int)', handle, 'Files', 0);
        yield* callThere('RServer2::Receive(RMessage2&)', handle, message);
        message.complete(0);
        yield* callThere('RServer2::Receive(RMessage2&)', handle, message);
        yield* serve(message, callThere, self);
      };
      spawn(guest, server, 0);
      yield* guest.sleep(1000);
      const [session, version] = [guest.temporaryObject(Handle), { major: 0, minor: 0, build: 0 }];
      yield* call('RSessionBase::CreateSession(TDesC16 const&, TVersion const&, int)', session, 'Files', version, -1);
      yield* client({ ...test, session, file: guest.temporaryObject(File) });
    },
    { capabilities: 0 },
  );

it("lets a server read a client's private file, which closes when both have closed it", async () => {
  let received;
  await withServer(
    function* (message, call, guest) {
      const file = guest.temporaryObject(File);
      const code = yield* call('RFile::AdoptFromClient(RMessage2 const&, int, int)', file, message, 0, 1);
      received = textOf(file);
      file.close();
      message.complete(code);
    },
    function* ({ guest, call, fs, files, session, file }) {
      const parameters = guest.temporary(TIpcArgs, { words: [0, 0, 0, 0], types: 0 });
      yield* call(OPEN, file, fs, CLIENT_FILE, 0);
      yield* call('RFile::TransferToServer(TIpcArgs&, int, int) const', file, parameters, 0, 1);
      expect([yield* call(SEND, session, 1, parameters), files.isOpen(CLIENT_FILE)]).toEqual([0, true]);
      file.close();
      expect(files.isOpen(CLIENT_FILE)).toBe(false);
    },
  );
  expect(received).toBe('from the client');
});

it("lets a client read a server's private file, even after the server has gone", () =>
  withServer(
    function* (message, call, guest) {
      const [fs, file] = [guest.temporaryObject(Fs), guest.temporaryObject(File)];
      fs.connect();
      yield* call(OPEN, file, fs, SERVER_FILE, 0);
      yield* call('RFile::TransferToClient(RMessage2 const&, int) const', file, message, 0);
    },
    function* ({ guest, call, fs, files, session, file }) {
      expect(yield* call(OPEN, file, fs, SERVER_FILE, 0)).toBe(KErrPermissionDenied);
      const reply = temporaryDescriptor(guest, Des8, '', 4);
      const parameters = guest.temporary(TIpcArgs, { words: [reply.address, 0, 0, 0], types: DES8 });
      const sessionHandle = yield* call(SEND, session, 1, parameters);
      yield* guest.sleep(1000);
      expect(
        yield* call('RFile::AdoptFromServer(int, int)', file, sessionHandle, guest.memory.readI32(reply.pointer)),
      ).toBe(0);
      expect(textOf(file)).toBe('from the server');
      file.close();
      expect(files.isOpen(SERVER_FILE)).toBe(false);
    },
  ));
