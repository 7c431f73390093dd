// RTagInfo, RAttribute and RDocumentParameters: each is a row of pooled strings, which it owns.
import { declareExports, type Guest, type GuestObject, int32, type Ref, valueStruct } from '../../abi/index.js';
import { keepString, type Pooled, PooledString, releaseString } from '../bafl/string-pool.js';

export const EAttributeTypeNone = 9;
const NO_STRING: Pooled = { pool: 0, value: 0 };

const NAME = { uri: PooledString, prefix: PooledString, local: PooledString };
export const RTagInfo = valueStruct(NAME);
export const RAttribute = valueStruct({ ...NAME, value: PooledString, type: int32 });
const RDocumentParameters = valueStruct({ characterSet: PooledString });

const NO_NAME = { uri: NO_STRING, prefix: NO_STRING, local: NO_STRING };
const NO_ATTRIBUTE = { ...NO_NAME, value: NO_STRING, type: EAttributeTypeNone };

type Row = Readonly<Record<string, Pooled | number>>;

const stringsIn = (row: Row): Pooled[] => Object.values(row).filter((member) => typeof member !== 'number');

function replace<T extends Row>(self: Ref<T>, row: T): void {
  for (const string of stringsIn(self.value)) releaseString(self.guest, string);
  self.value = row;
}

function copy<T extends Row>({ value }: Ref<T>, guest: Guest): T {
  for (const string of stringsIn(value)) keepString(guest, string);
  return value;
}

const { method, declarations } = declareExports({
  'Xml::RTagInfo': RTagInfo,
  'Xml::RAttribute': RAttribute,
  'Xml::RDocumentParameters': RDocumentParameters,
  RString: PooledString,
});
const { method: reader, declarations: readers } = declareExports();

const STRING = 'RString const&';
const THREE = `${STRING}, ${STRING}, ${STRING}`;

method('Xml::RTagInfo::RTagInfo()', (self: Ref<Row>) => void (self.value = NO_NAME));
method('Xml::RTagInfo::Close()', (self: Ref<Row>) => replace(self, NO_NAME));
method('Xml::RTagInfo::Copy() -> Xml::RTagInfo', copy);
method(`Xml::RTagInfo::Open(${THREE})`, (self, uri, prefix, local) => replace(self, { uri, prefix, local }));

method('Xml::RAttribute::RAttribute()', (self: Ref<Row>) => void (self.value = NO_ATTRIBUTE));
method('Xml::RAttribute::Close()', (self: Ref<Row>) => replace(self, NO_ATTRIBUTE));
method('Xml::RAttribute::Copy() -> Xml::RAttribute', copy);
method('Xml::RAttribute::Type() const', ({ type }) => type);
method(`Xml::RAttribute::Open(${THREE}, Xml::TAttributeType)`, (self, uri, prefix, local, type) =>
  replace(self, { uri, prefix, local, value: NO_STRING, type }),
);
method(`Xml::RAttribute::Open(${THREE}, ${STRING}, Xml::TAttributeType)`, (self, uri, prefix, local, value, type) =>
  replace(self, { uri, prefix, local, value, type }),
);
method(`Xml::RAttribute::SetValue(${STRING})`, (self, value, guest) => {
  releaseString(guest, self.value.value);
  self.value = { ...self.value, value };
});

const PARAMETERS = 'Xml::RDocumentParameters';
method(`${PARAMETERS}::RDocumentParameters()`, (self) => void (self.value = { characterSet: NO_STRING }));
method(`${PARAMETERS}::Close()`, (self) => replace(self, { characterSet: NO_STRING }));
method(`${PARAMETERS}::Open(${STRING})`, (self, characterSet) => replace(self, { characterSet }));

for (const [getter, index] of [
  ['RTagInfo::Uri', 0],
  ['RTagInfo::Prefix', 1],
  ['RTagInfo::LocalName', 2],
  ['RAttribute::Attribute', 0],
  ['RAttribute::Value', 3],
  ['RDocumentParameters::CharacterSetName', 0],
] as const) {
  reader(`Xml::${getter}() const`, ({ address }: GuestObject) => address + index * PooledString.size);
}

export const nameExports = [...declarations, ...readers];
