import { expect, it } from 'vitest';
import { Des8, GuestObject, RequestStatus, temporaryDescriptor, trap, uint32 } from '../../abi/index.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { writeE32 } from '../../formats/e32/write.js';
import { writeResourceFile } from '../../formats/rsc/write.js';
import { capabilityMask, securityOf } from '../../kernel/security.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { EMPTY_IMAGE } from '../empty-image.test-support.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { runGuest } from '../test-guest.js';
import { Information } from './information.js';
import { ResolverParameters } from './resolvers.js';

const [INTERFACE, RESOLVERS, ANY, TEXT, PLAIN, LAST_RESOLVER, EXTENSION] = [
  0x100, 0x10009d90, 0x101, 0x102, 0x103, 0x104, 0x105,
];
const [CODE, DATA, RETURN] = [0x8000, 0x40_0000, 0xe12fff1e];

/** Its plug-ins are their own argument. Its resolver lists everything and identifies the last. */
function plugInDll(capabilities) {
  const words = [];
  const relocations = [];
  const pointer = (target, address) => ({ target, address });
  const add = (...items) => {
    const start = pointer('code', CODE + words.length * 4);
    for (const item of items) {
      if (item.target) relocations.push({ offset: words.length * 4, target: item.target });
      words.push(item.address ?? item);
    }
    return start;
  };
  const nothing = add(RETURN);
  // ldr r0, [r0, #4]; ldr r2, [r0]; ldr pc, [r2]
  const listAll = add(0xe5900004, 0xe5902000, 0xe592f000);
  // push {r4, lr}; bl listAll; ldm r0, {r1, r2}; add r2, r2, r1, lsl #2; ldr r0, [r2, #-4]; ldr r0, [r0, #4]; pop {r4, pc}
  const identify = add(0xe92d4010, 0xebfffffa, 0xe8900006, 0xe0822101, 0xe5120004, 0xe5900004, 0xe8bd8010);
  const vtable = add(nothing, nothing, nothing, identify, listAll);
  // mov r2, r0; ldr r0, =object; ldr r1, =vtable; stm r0, {r1, r2}; bx lr
  const newResolver = add(0xe1a02000, 0xe59f0008, 0xe59f1008, 0xe8800006, RETURN, pointer('data', DATA), vtable);
  // add r0, r0, #4; bx lr
  const getExtension = add(0xe2800004, RETURN);
  const row = (uid, create, extend = 0) => [uid, create, extend, 0, 0, 0, 0, 0];
  const table = add(
    ...row(ANY, nothing),
    ...row(TEXT, nothing, getExtension),
    ...row(PLAIN, nothing),
    ...row(LAST_RESOLVER, newResolver),
  );
  // mov r1, #4; str r1, [r0]; ldr r0, =table; bx lr
  const proxy = add(0xe3a01004, 0xe5801000, 0xe59f0000, RETURN, table);
  add(1);
  const exportDirectoryOffset = add(proxy).address - CODE;
  return writeE32({
    ...EMPTY_IMAGE,
    uids: [0x10000079, 0x10009d93, 1],
    isDll: true,
    capabilities,
    codeBase: CODE,
    dataBase: DATA,
    code: new Uint8Array(Uint32Array.from(words).buffer),
    data: new Uint8Array(8),
    exportDirectoryOffset,
    exportCount: 1,
    codeRelocations: relocations,
  });
}

function install({ kernel }, capabilities = capabilityMask('ProtServ')) {
  const resource = new ByteWriter().u32(0x10009e47).u32(1).u16(2);
  for (const [uid, implementations] of [
    [
      INTERFACE,
      [
        [ANY, '*'],
        [TEXT, 'text/*', EXTENSION],
        [PLAIN, 'text/plain'],
      ],
    ],
    [RESOLVERS, [[LAST_RESOLVER, '']]],
  ]) {
    resource.u32(uid).u16(implementations.length);
    for (const [own, type, ...extensions] of implementations) {
      resource.u8(1).u32(own).u8(1).u8(0).u8(1).u8(type.length).bytes(Buffer.from(type)).u8(0).u16(extensions.length);
      for (const extension of extensions) resource.u32(extension);
      resource.u8(0);
    }
  }
  const options = { layout: 'plain', uid2: 0, uid3: 0, uid3IsOffset: false };
  fileSystemOf(kernel).writeFile(
    'C:/resource/plugins/p.rsc',
    writeResourceFile([{ bytes: resource.finish(), texts: [] }], options),
  );
  fileSystemOf(kernel).writeFile('C:/sys/bin/p.dll', plugInDll(capabilities));
}

function matching(guest, type) {
  const parameters = Object.assign(guest.temporaryObject(ResolverParameters), { allowsWildcards: true });
  parameters.dataType.pointAt(temporaryDescriptor(guest, Des8, type).pointer, type.length);
  return parameters;
}

const CREATE = 'REComSession::CreateImplementationL(TUid, TUid&, void*, TEComResolverParams const&, TUid)';
const run = (body) => runGuest(body, { capabilities: 0 });

it.each([
  ['text/plain', 0x10009d91, PLAIN],
  ['text/html', 0x10009d91, TEXT],
  ['image/png', 0x10009d91, ANY],
  ['image/png', LAST_RESOLVER, PLAIN],
])('resolves %s with the resolver %i', (type, resolver, expected) =>
  run(function* (guest, call) {
    install(guest);
    const key = guest.temporary(uint32, 0);
    yield* call(CREATE, INTERFACE, key, 0x1234, matching(guest, type), resolver);
    expect(yield* call('REComSession::GetImplementationUidL(TUid)', key.value)).toBe(expected);
  }),
);

it('lists what a resolver lists, if it has ProtServ', () =>
  run(function* (guest, call) {
    const array = new GuestObject(guest, guest.stackAlloc(24));
    const signature =
      'REComSession::ListImplementationsL(TUid, TEComResolverParams const&, TUid, RPointerArray<CImplementationInformation>&)';
    const list = () => call(signature, INTERFACE, matching(guest, 'none'), LAST_RESOLVER, array);
    RArray.ofWords(array).construct();
    install(guest, 0);
    expect(yield* trap(guest, list)).toBe(-46);
    install(guest);
    yield* list();
    expect(RArray.ofWords(array).words.map((address) => new Information(guest, address).uid)).toEqual([
      ANY,
      TEXT,
      PLAIN,
    ]);
  }));

it('gives the extended interface of an instance', () =>
  run(function* (guest, call) {
    install(guest);
    const key = guest.temporary(uint32, 0);
    yield* call('REComSession::CreateImplementationL(TUid, TUid&, void*)', TEXT, key, 0x1000);
    expect(yield* call('REComSession::GetExtendedInterfaceL(TUid const&, TUid const&)', key.value, EXTENSION)).toBe(
      0x1004,
    );
    yield* call('REComSession::DestroyedImplementation(TUid)', key.value);
    expect(guest.thread.handles.open).toEqual([]);
  }));

it('tells a session when a plug-in is installed', () =>
  run(function* (guest, call) {
    const [session, status] = [yield* call('REComSession::OpenL()'), guest.temporaryObject(RequestStatus)];
    yield* call('REComSession::NotifyOnChange(TRequestStatus&)', session, status);
    fileSystemOf(guest.kernel).writeFile('C:/sys/bin/other.exe', new Uint8Array(1));
    yield* guest.sleep(5_000_000);
    expect(status.isPending).toBe(true);
    install(guest);
    yield* guest.waitForRequest(status);
    yield* call('REComSession::Close()', session);
    expect([status.value, guest.thread.handles.open]).toEqual([0, []]);
  }));

it("hides a plug-in that lacks one of its client's capabilities, and says so", () =>
  runGuest(
    function* (guest, call) {
      const key = guest.temporary(uint32, 0);
      const place = new GuestObject(guest, guest.stackAlloc(24));
      const list = 'REComSession::ListImplementationsL(TUid, RPointerArray<CImplementationInformation>&';
      RArray.ofWords(place).construct();
      install(guest);
      yield* call(`${list})`, INTERFACE, place);
      expect(RArray.ofWords(place).words).toEqual([]);
      yield* call(`${list}, int)`, INTERFACE, place, 0);
      expect(RArray.ofWords(place).words).toHaveLength(3);
      const resolve = () => call(CREATE, INTERFACE, key, 1, matching(guest, 'text/plain'), 0x10009d91);
      const create = () => call('REComSession::CreateImplementationL(TUid, TUid&, void*)', TEXT, key, 1);
      expect([yield* trap(guest, resolve), yield* trap(guest, create)]).toEqual([-1, -46]);
      expect([...securityOf(guest.kernel).refusals][0]).toMatch(/hides the plug-in .*p\.dll from test\.exe.*Location/);
      securityOf(guest.kernel).grantsAll = true;
      expect(yield* trap(guest, resolve)).toBe(0);
    },
    { capabilities: capabilityMask('Location') },
  ));
