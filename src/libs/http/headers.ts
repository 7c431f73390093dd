// RHTTPHeaders and RHTTPPropertySet. The strings that they hold stay in the session's pool until it closes.
import {
  declareExports,
  Des8,
  type Guest,
  GuestObject,
  HostState,
  int32,
  type Ref,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Unimplemented } from '../../kernel/failures.js';
import { keepString, type Pooled } from '../bafl/string-pool.js';
import { HttpHandle } from './handle.js';
import { type HeaderValue, keepValue, VALUE_TYPES } from './values.js';

interface Part {
  readonly value: HeaderValue;
  readonly parameters: Map<number, HeaderValue>;
}

/** Text that was given raw is kept as that, and is never parsed into parts. */
interface Field {
  readonly parts: Part[];
  raw?: string;
}

/** By the pooled names. */
const collections = new HostState<Map<number, Field>>('RHTTPHeaders');
const propertySets = new HostState<Map<number, HeaderValue>>('RHTTPPropertySet');

/** A session and a transaction are each a heap cell, whose words stand for what they both have. */
export const Owned = { properties: 0, request: 4, response: 8 };

export function createOwnerL(guest: Guest): GuestObject {
  const owner = new GuestObject(guest, guest.allocL(Object.keys(Owned).length * uint32.size));
  propertySets.set(owner, new Map());
  for (const at of [Owned.request, Owned.response])
    collections.set(new GuestObject(guest, owner.address + at), new Map());
  return owner;
}

export function freeOwner(owner: GuestObject): void {
  const { guest, address } = owner;
  propertySets.delete(owner);
  for (const at of [Owned.request, Owned.response]) collections.delete(new GuestObject(guest, address + at));
  guest.heap.free(address);
}

class Headers extends HttpHandle {
  get fields(): Map<number, Field> {
    return collections.of(this.target);
  }

  field(name: Pooled): Field {
    if (!this.fields.has(name.value)) this.fields.set(keepString(this.guest, name).value, { parts: [] });
    return this.fields.get(name.value)!;
  }

  parts(name: Pooled): Part[] {
    const { parts = [], raw } = this.fields.get(name.value) ?? {};
    if (raw !== undefined) throw new Unimplemented('parsing an HTTP header that was set raw');
    return parts;
  }

  /** A value that the field already has is not added again. */
  add(name: Pooled, value: HeaderValue): Part {
    const { parts } = this.field(name);
    const same = parts.find((part) => JSON.stringify(part.value) === JSON.stringify(value));
    return same ?? parts[parts.push({ value: keepValue(this.guest, value), parameters: new Map() }) - 1];
  }

  setParameter(part: Part | undefined, name: Pooled, value: HeaderValue): void {
    part?.parameters.set(keepString(this.guest, name).value, keepValue(this.guest, value));
  }
}

function give(into: Ref<HeaderValue>, value: HeaderValue | undefined): number {
  if (value) into.value = value;
  return value ? KErrNone : KErrNotFound;
}

const THTTPHdrFieldIter = valueStruct({ headers: uint32, position: int32 });

function namesIn(guest: Guest, headers: number): number[] {
  return [...collections.of(new GuestObject(guest, headers)).keys()];
}

const { method, declarations } = declareExports({
  ...VALUE_TYPES,
  RHTTPHeaders: Headers,
  RHTTPPropertySet: HttpHandle,
  THTTPHdrFieldIter,
  TPtrC8: Des8,
});
export const headerExports = declarations;

const [HEADERS, ITERATOR, PROPERTIES] = ['RHTTPHeaders', 'THTTPHdrFieldIter', 'RHTTPPropertySet'] as const;
const PAIR = 'RStringF, THTTPHdrVal';

method(`${HEADERS}::SetFieldL(${PAIR})`, (headers, name, value) => void headers.add(name, value));
method(`${HEADERS}::SetFieldL(${PAIR}, ${PAIR})`, (headers, name, value, parameter, parameterValue) =>
  headers.setParameter(headers.add(name, value), parameter, parameterValue),
);
method(`${HEADERS}::SetParamL(RStringF, ${PAIR}, int)`, (headers, name, parameter, value, index) =>
  headers.setParameter(headers.parts(name)[index], parameter, value),
);
method(`${HEADERS}::SetRawFieldL(RStringF, TDesC8 const&, TDesC8 const&)`, (headers, name, { text }, separator) => {
  const field = headers.field(name);
  field.raw = field.raw === undefined ? text : field.raw + separator.text + text;
});
method(`${HEADERS}::GetRawField(RStringF, TPtrC8&) const`, ({ fields }, name, into, guest) => {
  const field = fields.get(name.value);
  if (!field) return KErrNotFound;
  if (field.raw === undefined) throw new Unimplemented('the raw form of an HTTP header that was set in parts');
  into.pointAt(new Des8(guest, guest.runtime.area.literal(field.raw, 'latin1')).pointer, field.raw.length);
  return KErrNone;
});
method(`${HEADERS}::FieldPartsL(RStringF) const`, (headers, name) => headers.parts(name).length);
method(`${HEADERS}::GetField(RStringF, int, THTTPHdrVal&) const`, (headers, name, index, into) =>
  give(into, headers.parts(name)[index]?.value),
);
method(`${HEADERS}::GetParam(RStringF, RStringF, THTTPHdrVal&, int) const`, (headers, name, parameter, into, index) =>
  give(into, headers.parts(name)[index]?.parameters.get(parameter.value)),
);
method(`${HEADERS}::RemoveAllFields()`, ({ fields }) => fields.clear());
method(`${HEADERS}::RemoveField(RStringF)`, ({ fields }, name) =>
  fields.delete(name.value) ? KErrNone : KErrNotFound,
);
method(`${HEADERS}::RemoveFieldPart(RStringF, int)`, (headers, name, index) => {
  const parts = headers.parts(name);
  if (!(index in parts)) return KErrNotFound;
  parts.splice(index, 1);
  if (parts.length === 0) headers.fields.delete(name.value);
  return KErrNone;
});

method(`${HEADERS}::Fields() const -> ${ITERATOR}`, ({ target }) => ({ headers: target.address, position: 0 }));
method(`${ITERATOR}::~${ITERATOR}()`, () => {});
method(`${ITERATOR}::First()`, (self) => void (self.value = { ...self.value, position: 0 }));
method(`${ITERATOR}::operator++()`, (self) => void (self.value = { ...self.value, position: self.value.position + 1 }));
method(`${ITERATOR}::AtEnd() const`, ({ headers, position }, guest) => !(position in namesIn(guest, headers)));
method(`${ITERATOR}::operator()()`, (self: Ref<{ headers: number; position: number }>) => {
  const { headers, position } = self.value;
  return namesIn(self.guest, headers)[position] ?? 0;
});

method(`${PROPERTIES}::${PROPERTIES}()`, (set) => set.pointAt(0));
method(`${PROPERTIES}::SetPropertyL(${PAIR})`, ({ target }, name, value, guest) => {
  propertySets.of(target).set(keepString(guest, name).value, keepValue(guest, value));
});
method(
  `${PROPERTIES}::Property(RStringF, THTTPHdrVal&) const`,
  ({ target }, name, into) => give(into, propertySets.of(target).get(name.value)) === KErrNone,
);
method(
  `${PROPERTIES}::RemoveProperty(RStringF)`,
  ({ target }, name) => void propertySets.of(target).delete(name.value),
);
method(`${PROPERTIES}::RemoveAllProperties()`, ({ target }) => propertySets.of(target).clear());
