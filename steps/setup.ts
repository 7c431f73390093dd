// Steps that set a phone up.
import { given, stepGroup } from './definition.js';

export const setupSteps = stepGroup('Setting up', [
  given(
    'a/an {string} phone',
    {
      summary: 'Chooses the device: Nokia N73 (the default), E61, N95, 5800, 7650, 3650, 6600 or 9210.',
      examples: ['a "Nokia N73" phone'],
    },
    (scenario, device: string) => scenario.useDevice(device),
  ),
  given(
    'the clock is set to {string}',
    {
      summary: 'Sets the date and time. The clock runs on from there.',
      examples: ['the clock is set to "2007-06-15 09:30"'],
    },
    ({ phone }, time: string) => phone.setClock(time),
  ),
  given(
    'the phone language is {string}',
    {
      summary: 'Sets the language that the installer and apps see. Put it before the install.',
      examples: ['the phone language is "French"'],
    },
    ({ phone }, language: string) => phone.setLanguage(language),
  ),
  given(
    'I install {string}',
    {
      summary:
        'Installs a `.sis` or `.sisx` package or a [JAR](java.md), or copies a bare `.exe` or `.dll` to `C:\\sys\\bin`.',
      examples: ['I install "examples/phonebook/phonebook.sis"'],
    },
    async ({ phone }, path: string) => void (await phone.install(path)),
  ),
  given(
    'the phone has the font {string}',
    {
      summary:
        'Adds a TrueType, OpenType or WOFF file, for scripts other than Latin, Greek and Cyrillic. Put it before the launch.',
      examples: ['the phone has the font "fonts/NotoSansSC.otf"'],
    },
    ({ phone }, path: string) => phone.addFont(path),
  ),
  given(
    'apps have all capabilities',
    {
      summary: 'As if each had been signed again with a developer certificate.',
      examples: ['apps have all capabilities'],
    },
    ({ phone }) => phone.grantAllCapabilities(),
  ),
  given(
    'the symbols in {string}',
    {
      summary: 'Puts function names in backtraces and profiles, from a linker map or ELF file named after its program.',
      examples: ['the symbols in "build/phonebook.map"'],
    },
    ({ phone }, path: string) => phone.loadSymbols(path),
  ),
  given(
    'the symbols for {string} in {string}',
    {
      summary: 'The same, for a file that is not named after its program or DLL.',
      examples: ['the symbols for "engine.dll" in "build/output.map"'],
    },
    ({ phone }, module: string, path: string) => phone.loadSymbols(path, module),
  ),
  given(
    'steps wait up to {phoneTime}',
    {
      summary: 'How much phone time a step lets pass for something to come true. The default is 5 seconds.',
      examples: ['steps wait up to 30 seconds'],
    },
    ({ phone }, wait: string) => phone.setLimits({ wait }),
  ),
  given(
    'the app may be busy for {phoneTime}',
    {
      summary: 'How long a program may compute without waiting before it counts as hung. The default is 20 seconds.',
      examples: ['the app may be busy for 5 minutes'],
    },
    ({ phone }, busy: string) => phone.setLimits({ busy }),
  ),
]);
