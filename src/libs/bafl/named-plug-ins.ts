// CBaNamedPlugins: a sorted list of the names that plug-ins give themselves in their resource files.
import {
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  GuestObject,
  HostState,
  int32,
  newHeapDescriptorL,
  pointerTo,
  readValue,
  type Task,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { ResourceReader } from '../../formats/rsc/resource-reader.js';
import { compareCollated } from '../../formats/unicode.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { nearestLanguageFile } from '../../services/files/language-file.js';
import { fileNameOf } from '../../services/files/paths.js';
import { unpackedResources } from '../../services/files/resources.js';
import { settingsOf } from '../../services/settings.js';
import { leavingIfCorrupt } from '../../services/stores/stream-values.js';
import { Fs } from '../efsrv/session.js';
import { checkIndex } from '../euser/collections/array-views.js';
import { sortedIndexes } from '../euser/collections/ordering.js';
import { baflPanic } from './panics.js';

const EFormatTbuf = 0;
const EArrayPositionFirst = 0;

/** A `TArray`: an array of any kind, with the functions that count and index it. */
const TArray = valueStruct({ array: uint32, count: uint32, at: uint32 });
const TResourceFile = valueStruct({ fileName: uint32, identifier: uint32, uid: uint32, format: int32 });

class FallBack extends GuestObject.extend('CBaNamedPlugins::MFallBackName') {}

class Parameters extends CBase.extend('CBaNamedPlugins::CParameters', {
  fs: ['iFileServerSession', pointerTo(() => Fs)],
  fallBack: ['iFallBackName', pointerTo(() => FallBack)],
  compare: ['iCompareNames', uint32],
  textForNone: ['iTextForNone', pointerTo<Descriptor>(() => Des16)],
  positionOfNone: ['iArrayPositionOfTextForNone', int32],
}) {
  setTextForNone(textForNone: Descriptor | null, positionOfNone: number): void {
    this.guest.heap.free(this.textForNone?.address ?? 0);
    Object.assign(this, { textForNone, positionOfNone });
  }
}

interface PlugIn {
  readonly name: Descriptor;
  readonly uid: number;
  identifier?: Descriptor;
}

const filesOf = new HostState<ValueOf<typeof TArray>>('CBaNamedPlugins::CParameters');
const plugInsOf = new HostState<PlugIn[]>('CBaNamedPlugins');

class NamedPlugIns extends CBase.extend('CBaNamedPlugins') {
  at(index: number): PlugIn {
    const plugIns = plugInsOf.of(this);
    return plugIns[checkIndex({ count: plugIns.length }, index)];
  }
}

/** The names are in the second resource. Without a file, the name is the caller's choice or else the file's own. */
function* namesIn(
  { guest, fs, fallBack }: Parameters,
  { fileName, uid, format }: ValueOf<typeof TResourceFile>,
): Task<{ uid: number; text: string }[]> {
  const [{ client }, given] = [fs!, new Des16(guest, fileName)];
  const path = nearestLanguageFile(client.files, given.text, settingsOf(guest.kernel).language);
  if (!client.exists(path)) {
    const chosen = fallBack && new Des16(guest, (yield* fallBack.callVirtual('FallBackNameL', given)) >>> 0);
    const text = chosen?.text ?? fileNameOf(given.text).replace(/\.[^.]*$/, '');
    guest.heap.free(chosen?.address ?? 0);
    return [{ uid, text }];
  }
  return leavingIfCorrupt(() => {
    const resource = unpackedResources(client.read(path)).resources[1];
    if (!resource) throw new Leave(KErrNotFound);
    const reader = new ResourceReader(resource);
    const names =
      format === EFormatTbuf
        ? [{ uid, text: reader.buf() }]
        : reader.array(() => ({ uid: reader.u32(), text: reader.ltext() }));
    return names.filter(({ text }) => text !== '');
  });
}

function* newListLC(parameters: Parameters, guest: Guest): Task<NamedPlugIns> {
  const list = guest.cleanup.push(guest.createL(NamedPlugIns));
  const [plugIns, { array, count, at }, { compare, textForNone }] = [
    plugInsOf.set(list, []),
    filesOf.of(parameters),
    parameters,
  ];
  const copyL = (text: string): Descriptor => newHeapDescriptorL(guest, Des16, text);
  for (let index = 0, total = yield* guest.call(count, array); index < total; index++) {
    const file = readValue(guest.memory, TResourceFile, (yield* guest.call(at, array, index)) >>> 0);
    for (const { uid, text } of yield* namesIn(parameters, file)) {
      plugIns.push({ uid, name: copyL(text) });
      if (file.identifier !== 0) plugIns.at(-1)!.identifier = copyL(new Des16(guest, file.identifier).text);
    }
  }
  const order = yield* sortedIndexes(plugIns.length, (left, right) => {
    const [one, other] = [plugIns[left].name, plugIns[right].name];
    return compare === 0 ? compareCollated(one.text, other.text) : guest.call(compare, one, other);
  });
  const sorted = plugInsOf.set(
    list,
    order.map((index) => plugIns[index]),
  );
  if (textForNone)
    sorted.splice(parameters.positionOfNone === EArrayPositionFirst ? 0 : sorted.length, 0, {
      uid: 0,
      name: copyL(textForNone.text),
    });
  return list;
}

const PARAMETERS = 'CBaNamedPlugins::CParameters';
const FILES = 'TArray<CBaNamedPlugins::TResourceFile>';
const POSITION = 'CBaNamedPlugins::TArrayPosition';

const { method, func, inert, declarations } = declareExports({
  CBaNamedPlugins: NamedPlugIns,
  [PARAMETERS]: Parameters,
  [FILES]: TArray,
  'CBaNamedPlugins::MFallBackName': FallBack,
  RFs: Fs,
});
export const namedPlugInExports = declarations;

function newParametersL(fs: Fs, files: ValueOf<typeof TArray>, guest: Guest): Parameters {
  const parameters = Object.assign(guest.createL(Parameters), { fs });
  filesOf.set(parameters, files);
  return parameters;
}

func(`${PARAMETERS}::NewL(RFs&, ${FILES} const&)`, newParametersL);
func(`${PARAMETERS}::NewLC(RFs&, ${FILES} const&)`, (fs: Fs, files: ValueOf<typeof TArray>, guest: Guest) =>
  guest.cleanup.push(newParametersL(fs, files, guest)),
);
method(`${PARAMETERS}::~CParameters()`, (parameters: Parameters) => parameters.setTextForNone(null, 0));
method(
  `${PARAMETERS}::SetCompareNames(int (*)(TDesC16 const&, TDesC16 const&))`,
  (parameters: Parameters, compare: number) => void (parameters.compare = compare),
);
method(
  `${PARAMETERS}::SetFallBackName(CBaNamedPlugins::MFallBackName const&)`,
  (parameters: Parameters, fallBack: FallBack) => void (parameters.fallBack = fallBack),
);
method(
  `${PARAMETERS}::SetTextForNone(HBufC16*, ${POSITION})`,
  (parameters: Parameters, text: Descriptor | null, position: number) => parameters.setTextForNone(text, position),
);
method(
  `${PARAMETERS}::SetTextForNoneL(TDesC16 const&, ${POSITION})`,
  (parameters: Parameters, { text }: Descriptor, position: number, guest: Guest) =>
    parameters.setTextForNone(newHeapDescriptorL(guest, Des16, text), position),
);
inert('CBaNamedPlugins::MFallBackName::MFallBackName_Reserved_1()');
inert('CBaNamedPlugins::MFallBackName::MFallBackName_Reserved_2()');

func(`CBaNamedPlugins::NewLC(${PARAMETERS} const&)`, newListLC);
func(`CBaNamedPlugins::NewL(${PARAMETERS} const&)`, function* (parameters: Parameters, guest: Guest) {
  return guest.cleanup.popped(yield* newListLC(parameters, guest));
});

method('CBaNamedPlugins::~CBaNamedPlugins()', (list: NamedPlugIns, { heap }: Guest) => {
  for (const { name, identifier } of plugInsOf.of(list))
    for (const text of [name, identifier]) heap.free(text?.address ?? 0);
});

method('CBaNamedPlugins::MdcaCount() const', (list: NamedPlugIns) => plugInsOf.of(list).length);
method('CBaNamedPlugins::MdcaPoint(int) const -> TPtrC16', (list: NamedPlugIns, index: number) => list.at(index).name);
method('CBaNamedPlugins::UidAtIndex(int) const', (list: NamedPlugIns, index: number) => list.at(index).uid);
method(
  'CBaNamedPlugins::IdentifierAtIndex(int) const',
  (list: NamedPlugIns, index: number) => list.at(index).identifier ?? null,
);

method('CBaNamedPlugins::IndexOfUid(TUid) const', (list: NamedPlugIns, wanted: number) => {
  if (wanted === 0) throw baflPanic('nullUid');
  return plugInsOf.of(list).findLastIndex(({ uid }) => uid === wanted);
});

method(
  'CBaNamedPlugins::IndexOfIdentifier(TDesC16 const&, int (*)(TDesC16 const&, TDesC16 const&)) const',
  function* (list: NamedPlugIns, wanted: Descriptor, areEquivalent: number, guest: Guest) {
    for (const [index, { identifier }] of [...plugInsOf.of(list).entries()].reverse())
      if (identifier && (yield* guest.call(areEquivalent, identifier, wanted))) return index;
    return KErrNotFound;
  },
);
