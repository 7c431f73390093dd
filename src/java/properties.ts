// The system properties that a program starts with.
import type { Kernel } from '../kernel/kernel.js';
import { settingsOf } from '../services/settings.js';
import type { JavaCommand } from './command-line.js';

/** By `TLanguage`. English, and any language that is not here, gets what a desktop JVM has by default. */
const LOCALES = (
  'en_US en_US fr_FR de_DE es_ES it_IT sv_SE da_DK no_NO fi_FI en_US fr_CH de_CH pt_PT tr_TR is_IS ru_RU hu_HU ' +
  'nl_NL nl_BE en_AU fr_BE de_AT en_NZ fr_FR cs_CZ sk_SK pl_PL sl_SI zh_TW zh_HK zh_CN ja_JP th_TH'
).split(' ');

export function systemProperties(kernel: Kernel, { folder, classPath, properties }: JavaCommand): Map<string, string> {
  const [language, region] = (LOCALES[settingsOf(kernel).language] ?? LOCALES[0]).split('_');
  const { major, minor } = kernel.hardware.platform.symbian;
  const standard = {
    'java.version': '1.1.8',
    'java.vendor': 'epocuke',
    'java.vendor.url': '',
    'java.home': 'Z:\\System\\Java',
    'java.class.version': '45.3',
    'java.class.path': classPath.join(';'),
    'os.name': 'EPOC',
    'os.arch': 'ARM',
    'os.version': `${major}.${minor}`,
    'file.separator': '\\',
    'path.separator': ';',
    'line.separator': '\n',
    'file.encoding': '8859_1',
    'user.name': '',
    'user.home': 'C:\\',
    'user.dir': folder,
    'user.language': language,
    'user.region': region,
  };
  return new Map([...Object.entries(standard), ...properties]);
}
