// The languages that a phone can be set to.
import { InputError } from '../formats/input-error.js';
import { closestHint, quoted } from '../formats/wording.js';

/** By `TLanguage` value. */
// prettier-ignore
const LANGUAGES = [
  'None', 'English', 'French', 'German', 'Spanish', 'Italian', 'Swedish', 'Danish', 'Norwegian', 'Finnish',
  'American', 'Swiss French', 'Swiss German', 'Portuguese', 'Turkish', 'Icelandic', 'Russian', 'Hungarian', 'Dutch',
  'Belgian Flemish', 'Australian', 'Belgian French', 'Austrian', 'New Zealand', 'International French', 'Czech',
  'Slovak', 'Polish', 'Slovenian', 'Taiwan Chinese', 'Hong Kong Chinese', 'PRC Chinese', 'Japanese', 'Thai',
  'Afrikaans', 'Albanian', 'Amharic', 'Arabic', 'Armenian', 'Tagalog', 'Belarussian', 'Bengali', 'Bulgarian',
  'Burmese', 'Catalan', 'Croatian', 'Canadian English', 'International English', 'South African English', 'Estonian',
  'Farsi', 'Canadian French', 'Scots Gaelic', 'Georgian', 'Greek', 'Cyprus Greek', 'Gujarati', 'Hebrew', 'Hindi',
  'Indonesian', 'Irish', 'Swiss Italian', 'Kannada', 'Kazakh', 'Khmer', 'Korean', 'Lao', 'Latvian', 'Lithuanian',
  'Macedonian', 'Malay', 'Malayalam', 'Marathi', 'Moldavian', 'Mongolian', 'Norwegian Nynorsk',
  'Brazilian Portuguese', 'Punjabi', 'Romanian', 'Serbian', 'Sinhalese', 'Somali', 'International Spanish',
  'Latin American Spanish', 'Swahili', 'Finland Swedish', '', 'Tamil', 'Telugu', 'Tibetan', 'Tigrinya',
  'Cyprus Turkish', 'Turkmen', 'Ukrainian', 'Urdu', '', 'Vietnamese', 'Welsh', 'Zulu',
];

const OTHER_NAMES: Record<string, string> = {
  'american english': 'American',
  'us english': 'American',
  'uk english': 'English',
  'british english': 'English',
  chinese: 'PRC Chinese',
  persian: 'Farsi',
};

/** By English name in any letter case, or by `TLanguage` value. */
export function languageNamed(name: string): number {
  const wanted = name.trim().toLowerCase();
  if (/^\d{1,4}$/.test(wanted)) return Number(wanted);
  const index = LANGUAGES.findIndex((known) => known.toLowerCase() === wanted || known === OTHER_NAMES[wanted]);
  if (index > 0) return index;
  throw new InputError(`There is no phone language ${quoted(name)}.${closestHint(name, LANGUAGES)}`);
}
