// sensrvutil.dll: the description of a sensor channel, which is also what a program searches with.
import { declareExports, int32, Library, textBuffer, uint32, type ValueOf, valueStruct } from '../../abi/index.js';

const LONGEST_TEXT = 16;

export const TSensrvChannelInfo = valueStruct({
  id: uint32,
  context: int32,
  quantity: int32,
  type: uint32,
  location: textBuffer(LONGEST_TEXT, 1),
  vendor: textBuffer(LONGEST_TEXT, 1),
  itemSize: int32,
  reserved: int32,
  dataType: uint32,
  moreReserved: valueStruct({ first: int32, second: int32 }),
});

export type ChannelInfo = ValueOf<typeof TSensrvChannelInfo>;

export const BLANK_CHANNEL: ChannelInfo = {
  id: 0,
  context: 0,
  quantity: 0,
  type: 0,
  location: '',
  vendor: '',
  itemSize: 0,
  reserved: 0,
  dataType: 0,
  moreReserved: { first: 0, second: 0 },
};
const SEARCHED = ['context', 'quantity', 'type', 'location', 'vendor', 'dataType'] as const;

export function isMatch(info: ChannelInfo, wanted: ChannelInfo): boolean {
  return SEARCHED.every((member) => !wanted[member] || wanted[member] === info[member]);
}

const { method, declarations } = declareExports({ TSensrvChannelInfo });
const INFO = 'TSensrvChannelInfo';
const KIND = 'int, int, unsigned long, TDesC8 const&, TDesC8 const&';

method(`${INFO}::${INFO}()`, (self) => void (self.value = BLANK_CHANNEL));
method(`${INFO}::${INFO}(${INFO} const&)`, (self, other) => void (self.value = other));
method(`${INFO}::${INFO}(${KIND}, unsigned long)`, (self, context, quantity, type, location, vendor, dataType) => {
  self.value = { ...BLANK_CHANNEL, context, quantity, type, location: location.text, vendor: vendor.text, dataType };
});
method(
  `${INFO}::${INFO}(unsigned long, ${KIND}, int, unsigned long)`,
  (self, ...[id, context, quantity, type, { text: location }, { text: vendor }, itemSize, dataType]) => {
    self.value = { ...BLANK_CHANNEL, id, context, quantity, type, location, vendor, itemSize, dataType };
  },
);
method(`${INFO}::IsComplete() const`, (info) => SEARCHED.every((member) => info[member]));
method(`${INFO}::IsMatch(${INFO} const&) const`, isMatch);

export const library = new Library(declarations);
