// RProcess, and the parameters that one process passes to another.
import {
  declareExports,
  type Descriptor,
  type Guest,
  Handle,
  type Ref,
  TUidType,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../../abi/index.js';
import {
  KErrArgument,
  KErrBadName,
  KErrNone,
  KErrNotFound,
  KErrNotSupported,
  KErrPermissionDenied,
} from '../../../kernel/errors.js';
import { Unimplemented } from '../../../kernel/failures.js';
import { isValidName } from '../../../kernel/global-objects.js';
import { KernelObject } from '../../../kernel/handles.js';
import { type ExecutableFile, LoadError } from '../../../kernel/loader.js';
import { EPriorityBackground, EPriorityForeground } from '../../../kernel/priorities.js';
import { Process } from '../../../kernel/process.js';
import { extensionOf } from '../../../services/files/paths.js';
import { kernelPanic } from './failures.js';
import { isInChargeOf } from './lifetime.js';
import { MessagePointer } from './message.js';
import { checkSlot, launchOf, openOn, type ProcessParameter } from './opening.js';

export type UidType = ValueOf<typeof TUidType>;

export const ANY_UIDS: UidType = { uid1: 0, uid2: 0, uid3: 0 };

/** A null UID matches any. */
export function hasUids(actual: readonly number[], { uid1, uid2, uid3 }: UidType): boolean {
  return [uid1, uid2, uid3].every((uid, index) => uid === 0 || uid === actual[index] >>> 0);
}

/** What `load` gives, or the error code if the file is missing or cannot be loaded. */
export function loading<T>(
  guest: Guest,
  name: string,
  extension: string,
  load: (file: ExecutableFile) => T,
): T | number {
  const file = guest.runtime.findExecutable(extensionOf(name) === '' ? name + extension : name);
  try {
    return file ? load(file) : KErrNotFound;
  } catch (error) {
    if (error instanceof LoadError) return error.code;
    throw error;
  }
}

/** `RProcess::Create`: the new process, which has not been resumed, or an error code. */
export function createProcess(
  guest: Guest,
  name: string,
  commandLine: string,
  uids = ANY_UIDS,
  leastStackSize = 0,
): Process | number {
  return loading(guest, name, '.exe', (file) => {
    const process = guest.runtime.createProcess(file, commandLine, leastStackSize);
    launchOf(process).creator = guest.process;
    process.exitListeners.add(() => {
      for (const parameter of launchOf(process).parameters.values())
        if (parameter instanceof KernelObject) parameter.release();
    });
    if (hasUids(process.identity.uids, uids)) return process;
    process.end({ type: 'kill', reason: KErrNotSupported });
    return KErrNotSupported;
  });
}

export function resumeProcess(process: Process): void {
  if (!launchOf(process).isResumed) process.mainThread!.resume();
  launchOf(process).isResumed = true;
}

function childOf(handle: Handle): Process {
  const process = handle.object(Process);
  if (launchOf(process).creator !== handle.guest.process)
    throw kernelPanic('platformSecurity', `${process.name} was created by another process`);
  return process;
}

export function setParameter(handle: Handle, slot: number, value: ProcessParameter): number {
  const { parameters } = launchOf(childOf(handle));
  if (parameters.has(checkSlot(slot)))
    throw kernelPanic('parameterSlotInUse', `process parameter ${slot} was set twice`);
  if (value instanceof KernelObject) value.retain();
  parameters.set(slot, value);
  return KErrNone;
}

/** Reading a slot empties it. */
function takeParameter({ process }: Guest, slot: number, take: (value: ProcessParameter) => boolean): number {
  const { parameters } = launchOf(process);
  const value = parameters.get(checkSlot(slot));
  if (value === undefined) return KErrNotFound;
  if (!take(value)) return KErrArgument;
  parameters.delete(slot);
  return KErrNone;
}

const bytesOf = (value: ProcessParameter): Uint8Array | undefined =>
  typeof value === 'number'
    ? new Uint8Array(Int32Array.of(value).buffer)
    : value instanceof Uint8Array
      ? value
      : undefined;

/** What one process may do to another's priority. */
function controlPriority(process: Process, priority: number): number {
  const isSwitch = [process.priority, priority].every(
    (each) => each === EPriorityBackground || each === EPriorityForeground,
  );
  if (!process.allowsPriorityControl || !isSwitch) return KErrPermissionDenied;
  process.priority = priority;
  return KErrNone;
}

const [ENotCritical, EAllThreadsCritical, ESystemCritical, ESystemPermanent] = [0, 3, 4, 5];

const TProcessMemoryInfo = valueStruct({
  codeBase: uint32,
  codeSize: uint32,
  constantBase: uint32,
  constantSize: uint32,
  dataBase: uint32,
  dataSize: uint32,
  bssBase: uint32,
  bssSize: uint32,
});

const { method, func, declarations } = declareExports({
  RProcess: Handle,
  RMessagePtr2: MessagePointer,
  TProcessMemoryInfo,
});
export const processExports = declarations;

method(
  'RProcess::Create(TDesC16 const&, TDesC16 const&, TOwnerType)',
  (handle: Handle, name: Descriptor, command: Descriptor, owner: number, guest: Guest) =>
    openOn(handle, createProcess(guest, name.text, command.text), owner),
);
method(
  'RProcess::Create(TDesC16 const&, TDesC16 const&, TUidType const&, TOwnerType)',
  (handle: Handle, name: Descriptor, command: Descriptor, uids: UidType, owner: number, guest: Guest) =>
    openOn(handle, createProcess(guest, name.text, command.text, uids), owner),
);
method(
  'RProcess::CreateWithStackOverride(TDesC16 const&, TDesC16 const&, TUidType const&, int, TOwnerType)',
  (
    handle: Handle,
    name: Descriptor,
    command: Descriptor,
    uids: UidType,
    stackSize: number,
    owner: number,
    guest: Guest,
  ) =>
    openOn(
      handle,
      stackSize < 0 ? KErrArgument : createProcess(guest, name.text, command.text, uids, stackSize),
      owner,
    ),
);
// Neither can be switched off.
method('RProcess::DataCaging(int)', () => true);
method('RProcess::SecureApi(int)', () => true);
method('RProcess::Resume()', (handle: Handle) => resumeProcess(childOf(handle)));
method('RProcess::FileName() const -> TBuf<256>', (handle: Handle) => handle.object(Process).identity.path);

method('RProcess::Type() const -> TUidType', (handle: Handle) => {
  const [uid1, uid2, uid3] = handle.object(Process).identity.uids;
  return { uid1, uid2, uid3 };
});

method('RProcess::SetPriority(TProcessPriority) const', (handle: Handle, priority: number, guest: Guest) => {
  const process = handle.object(Process);
  if (!isInChargeOf(guest, process)) return controlPriority(process, priority);
  process.priority = priority;
  return KErrNone;
});

method('RMessagePtr2::SetProcessPriority(TProcessPriority) const', ({ message }: MessagePointer, priority: number) =>
  message.client ? controlPriority(message.client.process, priority) : KErrPermissionDenied,
);
func('User::PriorityControl()', ({ process }: Guest) => process.allowsPriorityControl);
func('User::SetPriorityControl(int)', (isAllowed: number, { process }: Guest) => {
  process.allowsPriorityControl = isAllowed !== 0;
});

const criticalityOf = ({ areNewThreadsCritical }: Process): number =>
  areNewThreadsCritical ? EAllThreadsCritical : ENotCritical;

func('User::ProcessCritical()', ({ process }: Guest) => criticalityOf(process));
func('User::ProcessCritical(RProcess)', (handle: Handle) => criticalityOf(handle.object(Process)));
func('User::SetProcessCritical(User::TCritical)', (critical: number, { process }: Guest) => {
  if (critical === ESystemCritical || critical === ESystemPermanent)
    throw new Unimplemented('a process whose end restarts the phone');
  if (critical !== ENotCritical && critical !== EAllThreadsCritical) return KErrArgument;
  process.areNewThreadsCritical = critical === EAllThreadsCritical;
  return KErrNone;
});

method(
  'RProcess::GetMemoryInfo(TProcessMemoryInfo&) const',
  (handle: Handle, info: Ref<ValueOf<typeof TProcessMemoryInfo>>) => {
    const [{ header, code, data }] = handle.object(Process).images;
    const dataBase = data?.start ?? 0;
    const dataSize = header.data.length;
    info.value = {
      codeBase: code.start,
      codeSize: header.code.length,
      constantBase: 0,
      constantSize: 0,
      dataBase,
      dataSize,
      bssBase: dataBase + dataSize,
      bssSize: header.bssSize,
    };
    return KErrNone;
  },
);

method('RProcess::SetParameter(int, int)', (handle: Handle, slot: number, value: number) =>
  setParameter(handle, slot, value),
);
method('RProcess::SetParameter(int, RHandleBase)', (handle: Handle, slot: number, other: Handle) =>
  setParameter(handle, slot, other.object(KernelObject)),
);

for (const bits of [8, 16] as const) {
  method(`RProcess::SetParameter(int, TDesC${bits} const&)`, (handle: Handle, slot: number, { bytes }: Descriptor) =>
    setParameter(handle, slot, bytes.slice()),
  );

  func(`User::GetDesParameter(int, TDes${bits}&)`, (slot: number, target: Descriptor, guest: Guest) =>
    takeParameter(guest, slot, (value) => {
      const bytes = bytesOf(value);
      const fits = bytes !== undefined && bytes.length <= target.maxLength * target.unitSize;
      if (fits) target.setBytes(bytes);
      return fits;
    }),
  );
}

func('User::GetTIntParameter(int, int&)', (slot: number, target: Ref<number>, guest: Guest) =>
  takeParameter(guest, slot, (value) => {
    const bytes = bytesOf(value);
    if (bytes?.length === 4) guest.memory.writeBytes(target.address, bytes);
    return bytes?.length === 4;
  }),
);

func('User::ParameterLength(int)', (slot: number, { process }: Guest) => {
  const value = launchOf(process).parameters.get(checkSlot(slot));
  return value === undefined ? KErrNotFound : (bytesOf(value)?.length ?? KErrArgument);
});

func('User::RenameProcess(TDesC16 const&)', ({ text }: Descriptor, { process }: Guest) => {
  if (!isValidName(text)) return KErrBadName;
  process.name = text;
  return KErrNone;
});
