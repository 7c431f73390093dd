// TCoeHelpContext: names a topic in an application's help file.
import {
  declareExports,
  int32,
  padded,
  perAbi,
  textBuffer,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';

const MAX_NAME_LENGTH = 30;

const UNPADDED = valueStruct({ major: uint32, name: textBuffer(MAX_NAME_LENGTH) });

/** Symbian 9 added a spare word. */
export const TCoeHelpContext = perAbi({ eka1: UNPADDED, eka2: padded(UNPADDED, UNPADDED.size + int32.size) });
export type HelpContext = ValueOf<typeof TCoeHelpContext>;

export const NO_HELP: HelpContext = { major: 0, name: '' };

export function sameHelp(first: HelpContext, second: HelpContext): boolean {
  return first.major === second.major && first.name === second.name;
}

const { method, declarations } = declareExports({ TCoeHelpContext });
export const helpContextExports = declarations;

method('TCoeHelpContext::TCoeHelpContext()', (self) => void (self.value = NO_HELP));
method('TCoeHelpContext::TCoeHelpContext(TUid, TDesC16 const&)', (self, major, name) => {
  self.value = { major, name: name.text };
});
method('TCoeHelpContext::IsNull() const', (self) => sameHelp(self, NO_HELP));
method('TCoeHelpContext::operator==(TCoeHelpContext const&) const', sameHelp);
method('TCoeHelpContext::operator!=(TCoeHelpContext const&) const', (self, other) => !sameHelp(self, other));
