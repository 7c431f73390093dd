// avkon.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, Library } from '../../../abi/index.js';
import { library as shared } from '../index.js';

const [EBlueScheme, EEuropeanVariant, EArrowHead] = [0, 0, 1];

const { sameAs, borrowed } = borrowFrom(shared);

sameAs('CAknAppUi::KeySounds()', 'CAknAppUiBase::KeySounds() const');

const { func, inert, declarations } = declareExports();

func('CAknNavigationControlContainer::ColorScheme()', () => EBlueScheme);
func('AknLayoutUtils::Variant(CEikonEnv&)', () => EEuropeanVariant);
func('AknLayoutUtils::DefaultScrollBarType(CEikAppUi*)', () => EArrowHead);
func('AknLayoutUtils::ScalableLayoutInterfaceAvailable()', () => false);

for (const kind of ['Text', 'Password', 'Integer', 'IntegerEdwin', 'IpField', 'Slider', 'Volume'].concat([
  'TimeOrDate',
  'TimeOffset',
  'EnumeratedText',
  'EnumeratedTextPopup',
  'BinaryPopup',
])) {
  inert(`CAkn${kind}SettingItem::CAknSettingItem_Reserved()`);
}
inert('CAknBigSettingItemBase::CAknSettingItem_Reserved()');

export const library = new Library(borrowed, declarations);
