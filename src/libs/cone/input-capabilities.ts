// TCoeInputCapabilities: the kinds of text that the focused controls accept.
import { declareExports, padded, uint32, type ValueOf, valueStruct } from '../../abi/index.js';

const MEMBERS = {
  capabilities: uint32,
  editor: uint32,
  captionRetriever: uint32,
  fepUid: uint32,
  fepExtensions: uint32,
  objectProvider: uint32,
};
const SIZE_WITH_SPARE_WORDS = 44;

export const TCoeInputCapabilities = padded(valueStruct(MEMBERS), SIZE_WITH_SPARE_WORDS);
export type InputCapabilities = ValueOf<typeof TCoeInputCapabilities>;

export const Input = {
  WesternNumericIntegerPositive: 0x1,
  WesternNumericIntegerNegative: 0x2,
  WesternNumericReal: 0x4,
  WesternAlphabetic: 0x8,
  JapaneseHiragana: 0x10,
  JapaneseKatakanaHalfWidth: 0x20,
  JapaneseKatakanaFullWidth: 0x40,
  DialableCharacters: 0x80,
  SecretText: 0x100,
  AutoSentenceCase: 0x200,
  NonPredictive: 0x400,
  AllText: 0x100_0000,
  Navigation: 0x200_0000,
} as const;

export const NO_INPUT: InputCapabilities = {
  capabilities: 0,
  editor: 0,
  captionRetriever: 0,
  fepUid: 0,
  fepExtensions: 0,
  objectProvider: 0,
};

/** Where both name an object, the first wins. */
export function mergeInput(first: InputCapabilities, second: InputCapabilities): InputCapabilities {
  const { fepUid, fepExtensions } = first.fepUid === 0 && first.fepExtensions === 0 ? second : first;
  return {
    capabilities: first.capabilities | second.capabilities,
    editor: first.editor || second.editor,
    captionRetriever: first.captionRetriever || second.captionRetriever,
    objectProvider: first.objectProvider || second.objectProvider,
    fepUid,
    fepExtensions,
  };
}

function areEqual(first: InputCapabilities, second: InputCapabilities): boolean {
  return (Object.keys(MEMBERS) as (keyof InputCapabilities)[]).every((member) => first[member] === second[member]);
}

const { method, declarations } = declareExports({ TCoeInputCapabilities });
export const inputCapabilitiesExports = declarations;

method('TCoeInputCapabilities::TCoeInputCapabilities()', (self) => void (self.value = NO_INPUT));
method('TCoeInputCapabilities::TCoeInputCapabilities(TCoeInputCapabilities const&)', (self, other) => {
  self.value = other;
});
method('TCoeInputCapabilities::TCoeInputCapabilities(unsigned int)', (self, capabilities) => {
  self.value = { ...NO_INPUT, capabilities };
});
method(
  'TCoeInputCapabilities::TCoeInputCapabilities(unsigned int, MCoeFepAwareTextEditor*, MCoeCaptionRetrieverForFep*)',
  (self, capabilities, editor, caption) => {
    self.value = { ...NO_INPUT, capabilities, editor: editor?.address ?? 0, captionRetriever: caption?.address ?? 0 };
  },
);
method(
  'TCoeInputCapabilities::TCoeInputCapabilities(unsigned int, MCoeFepAwareTextEditor*, MCoeCaptionRetrieverForFep*, TUid, TCoeInputCapabilities::MCoeFepSpecificExtensions*)',
  (self, capabilities, editor, caption, fepUid, extensions) => {
    const objects = { editor: editor?.address ?? 0, captionRetriever: caption?.address ?? 0 };
    self.value = { ...NO_INPUT, ...objects, capabilities, fepUid, fepExtensions: extensions?.address ?? 0 };
  },
);
method('TCoeInputCapabilities::operator=(TCoeInputCapabilities const&)', (self, other) => {
  self.value = other;
  return self;
});
method('TCoeInputCapabilities::operator==(TCoeInputCapabilities const&) const', areEqual);
method(
  'TCoeInputCapabilities::operator!=(TCoeInputCapabilities const&) const',
  (self, other) => !areEqual(self, other),
);
method('TCoeInputCapabilities::MergeWith(TCoeInputCapabilities const&)', (self, other) => {
  self.value = mergeInput(self.value, other);
});
method('TCoeInputCapabilities::SetCapabilities(unsigned int)', (self, capabilities) => {
  self.value = { ...self.value, capabilities };
});
method('TCoeInputCapabilities::SetObjectProvider(MObjectProvider*)', (self, provider) => {
  self.value = { ...self.value, objectProvider: provider?.address ?? 0 };
});
method('TCoeInputCapabilities::Capabilities() const', (self) => self.capabilities);
method('TCoeInputCapabilities::IsNone() const', (self) => self.capabilities === 0);
method('TCoeInputCapabilities::FepAwareTextEditor() const', (self) => self.editor);
method('TCoeInputCapabilities::CaptionRetrieverForFep() const', (self) => self.captionRetriever);
method('TCoeInputCapabilities::ObjectProvider() const', (self) => self.objectProvider);
method('TCoeInputCapabilities::FepSpecificExtensions(TUid) const', (self, uid) =>
  uid === self.fepUid ? self.fepExtensions : 0,
);

for (const name of Object.keys(Input) as (keyof typeof Input)[]) {
  method(`TCoeInputCapabilities::Supports${name}() const`, (self) => self.capabilities & Input[name]);
}
