// avkon.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, Library } from '../../../abi/index.js';
import { doNothing } from '../../cone/defaults.js';
import { library as shared } from '../index.js';
import { bitmapAnimationExports } from './bitmap-animation.js';
import { layoutExports } from './layout.js';

const EBlueScheme = 0;
const QUERY_VALUES = ['Date', 'Duration', 'Number', 'Phone', 'Time'];
const SETTING_ITEMS = `BinaryPopup EnumeratedText EnumeratedTextPopup Integer IntegerEdwin IpField Password Slider Text
  TimeOffset TimeOrDate Volume`.split(/\s+/);

const { sameAs, borrowed } = borrowFrom(shared);

sameAs('CAknAppUi::KeySounds()', 'CAknAppUiBase::KeySounds() const');
sameAs('CAknNoteControl::SetDynNumberL(int)', 'CAknNoteControl::SetTextNumberL(int)');
sameAs('CAknNoteControl::SetPluralityL(int)', 'CAknNoteControl::SetTextPluralityL(int)');

const { func, inert, declarations } = declareExports();

func('CAknNavigationControlContainer::ColorScheme()', () => EBlueScheme);

for (const kind of QUERY_VALUES) inert(`CAknQueryValue${kind}::Reserved_MAknQueryValue()`);
for (const kind of SETTING_ITEMS) inert(`CAkn${kind}SettingItem::CAknSettingItem_Reserved()`);
inert('CAknBigSettingItemBase::CAknSettingItem_Reserved()');

const plainDestructors = QUERY_VALUES.flatMap((kind) => [
  `CAknQueryValue${kind}`,
  `CAknQueryValue${kind}Array`,
]).flatMap((name) => doNothing(name, `~${name}()`));

export const library = new Library(borrowed, declarations, bitmapAnimationExports, layoutExports, plainDestructors);
