// CImplementationInformation: what a program is told of a plug-in.
import {
  bool32,
  CBase,
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  HostState,
  int32,
  newHeapDescriptorL,
  pointerTo,
  uint32,
} from '../../abi/index.js';
import { leaveIfError } from '../../kernel/failures.js';
import { RArray } from '../euser/collections/r-array-views.js';
import type { Implementation } from './registry.js';

export class Information extends CBase.extend('CImplementationInformation', {
  uid: ['iImplementationUid', uint32],
  version: ['iVersion', int32],
  displayName: ['iDisplayName', pointerTo<Descriptor>(() => Des16)],
  dataType: ['iData', pointerTo<Descriptor>(() => Des8)],
  opaqueData: ['iOpaqueData', pointerTo<Descriptor>(() => Des8)],
  drive: ['iDrive', int32],
  isInRom: ['iRomBased', bool32],
}) {}

const extensionsOf = new HostState<readonly number[]>('CImplementationInformation');

/** Appends to an `RPointerArray`, whose owner deletes them. */
export function listL(array: GuestObject, implementations: readonly Implementation[]): void {
  const { guest } = array;
  for (const { uid, version, displayName, dataType, opaqueData, dll, isInRom, extensions } of implementations) {
    const information = guest.cleanup.push(guest.createL(Information));
    Object.assign(information, { uid, version, isInRom, drive: dll.charCodeAt(0) - 'A'.charCodeAt(0) });
    information.displayName = newHeapDescriptorL(guest, Des16, displayName);
    information.dataType = newHeapDescriptorL(guest, Des8, dataType);
    information.opaqueData = newHeapDescriptorL(guest, Des8, opaqueData);
    extensionsOf.set(information, extensions);
    leaveIfError(RArray.ofWords(array).appendWord(information.address));
    guest.cleanup.pop();
  }
}

/** Appends to an `RArray<TUid>`. */
export function listUidsL(array: GuestObject, uids: readonly number[]): void {
  const records = RArray.ofRecords(array);
  for (const uid of uids) leaveIfError(records.appendWord(uid));
}

const { method, declarations } = declareExports({ CImplementationInformation: Information });
export const informationExports = declarations;

method(
  'CImplementationInformation::GetExtendedInterfaceListL(RArray<TUid>&)',
  (information: Information, array: GuestObject) => listUidsL(array, extensionsOf.of(information)),
);

method(
  'CImplementationInformation::~CImplementationInformation()',
  ({ displayName, dataType, opaqueData }: Information, { heap }: Guest) => {
    for (const text of [displayName, dataType, opaqueData]) heap.free(text?.address ?? 0);
  },
);
