// Parses a .pkg file into a package, with the contents of its files.
import {
  allFiles,
  always,
  isLanguage,
  type Conditional,
  type Dependency,
  type Generation,
  type InstallItem,
  type SisPackage,
} from '../../formats/sis/package.js';
import { describePlace, errorAt, type Place, type Warn } from '../source-text.js';
import { HEADER_OPTIONS, LANGUAGES, TYPE_NAMES } from './names.js';
import { parseCondition } from './pkg-conditions.js';
import { loadFile, parseEmbedded, parseFiles, parseSource, type LoadSource, type Source } from './pkg-files.js';
import { PkgTokens } from './pkg-tokens.js';

export interface PkgOptions {
  load: LoadSource;
  warn: Warn;
  /** By default, Symbian 9 if the file uses its syntax or its folders. */
  generation?: Generation;
}

const ENGLISH = 1;
const SYMBIAN_9_FOLDER = /^.:\\(sys|resource|private)\\/i;

class PkgParser {
  private readonly contents: SisPackage = {
    generation: 'eka1',
    uid: 0,
    type: 'application',
    version: { major: 0, minor: 0, build: 0 },
    languages: [ENGLISH],
    names: [],
    vendor: '',
    vendorNames: [],
    shutsDownApps: false,
    nonRemovable: false,
    options: [],
    targetDevices: [],
    dependencies: [],
    properties: [],
    items: [],
    signatures: [],
  };
  private readonly embedded: { place: Place; generation: Generation }[] = [];

  constructor(
    private readonly tokens: PkgTokens,
    private readonly options: PkgOptions,
  ) {}

  parse(): SisPackage {
    const { tokens, contents } = this;
    if (tokens.accept('&')) contents.languages = tokens.separated(() => this.language());
    // The vendor's lines may come before the header.
    while (this.vendorLine());
    if (!tokens.accept('#')) throw tokens.unexpected('the header line, such as #{"Name"},(0xE0001234),1,0,0');
    this.header();
    contents.items = this.block();
    if (!tokens.atEnd) throw errorAt(tokens.peek(), `this ${tokens.peek().text} has no IF`);
    const usesSymbian9 =
      contents.vendor !== '' ||
      contents.vendorNames.length + contents.targetDevices.length > 0 ||
      allFiles(contents.items).some((file) => SYMBIAN_9_FOLDER.test(file.target));
    contents.generation = this.options.generation ?? (usesSymbian9 ? 'eka2' : 'eka1');
    const stranger = this.embedded.find(({ generation }) => generation !== contents.generation);
    if (stranger) throw errorAt(stranger.place, 'this package is of the other generation, and cannot be embedded');
    if (contents.vendorNames.length === 0) contents.vendorNames = contents.languages.map(() => contents.vendor);
    return contents;
  }

  private language(): number {
    const { tokens } = this;
    const language =
      tokens.peek().kind === 'number' ? tokens.number() : tokens.keyword(LANGUAGES, 'a language such as EN');
    // A dialect is added to the language.
    return language + (tokens.sees('(') ? tokens.uid() : 0);
  }

  private perLanguage<T>(what: string, read: () => T): T[] {
    const { tokens, contents } = this;
    const place = tokens.peek();
    const values: T[] = [];
    tokens.expect('{');
    while (!tokens.accept('}')) if (!tokens.accept(',')) values.push(read());
    if (values.length !== contents.languages.length) {
      throw errorAt(
        place,
        `expected ${contents.languages.length} ${what}, one for each language, but found ${values.length}`,
      );
    }
    return values;
  }

  private names(): string[] {
    return this.perLanguage('names', () => this.tokens.string());
  }

  private header(): void {
    const { tokens, contents } = this;
    contents.names = this.names();
    contents.uid = tokens.afterComma(() => tokens.uid());
    contents.version = tokens.afterComma(() => tokens.version());
    while (tokens.accept(',')) {
      if (tokens.accept('TYPE')) {
        tokens.expect('=');
        contents.type = tokens.keyword(TYPE_NAMES, 'a package type such as SA');
        continue;
      }
      const option = tokens.keyword(HEADER_OPTIONS, 'an option such as TYPE=SA or SH');
      contents.shutsDownApps ||= option === 'shut-down';
      contents.nonRemovable ||= option === 'non-removable';
    }
  }

  private vendorLine(): boolean {
    if (this.tokens.accept('%')) this.contents.vendorNames = this.names();
    else if (this.tokens.accept(':')) this.contents.vendor = this.tokens.string();
    else return false;
    return true;
  }

  private block(): InstallItem[] {
    const items: InstallItem[] = [];
    while (!this.tokens.atEnd && !['ELSEIF', 'ELSE', 'ENDIF'].some((keyword) => this.tokens.sees(keyword))) {
      if (!this.vendorLine() && !this.describingLine()) items.push(this.item());
    }
    return items;
  }

  /** Takes a line that says something about the whole package, if that is next. */
  private describingLine(): boolean {
    const { tokens, contents } = this;
    const list = <T>(read: () => T): T[] => tokens.enclosed('(', ')', () => tokens.separated(read));
    if (tokens.sees('[')) contents.targetDevices.push(this.dependency('[', ']'));
    else if (tokens.sees('(')) contents.dependencies.push(this.dependency('(', ')'));
    else if (tokens.accept('!')) contents.options.push(...list(() => this.names()));
    else if (tokens.accept('+')) contents.properties.push(...list(() => this.property()));
    else if (tokens.accept('=')) this.logo();
    else if (tokens.accept('*')) this.signature();
    else return false;
    return true;
  }

  private dependency(open: string, close: string): Dependency {
    const { tokens } = this;
    const uid = tokens.enclosed(open, close, () => tokens.number());
    const from = tokens.afterComma(() => tokens.version());
    const to = tokens.accept('~') ? tokens.version() : undefined;
    return { uid, from, to, names: tokens.afterComma(() => this.names()) };
  }

  private property(): { key: number; value: number } {
    const key = this.tokens.number() | 0;
    this.tokens.expect('=');
    return { key, value: this.tokens.number() | 0 };
  }

  private logo(): void {
    const { tokens } = this;
    const source = parseSource(tokens);
    const mimeType = tokens.afterComma(() => tokens.string());
    const target = tokens.accept(',') ? tokens.string() : '';
    const description = { target, mimeType, operation: { kind: 'install' }, verifyOnRestore: false } as const;
    this.contents.logo = loadFile(source, description, this.options.load);
  }

  private signature(): void {
    const { tokens } = this;
    this.options.warn(`${describePlace(tokens.peek())}: the signature line is ignored; sign the package with signsis`);
    tokens.separated(() => {
      if (tokens.accept('KEY')) tokens.expect('=');
      return tokens.string();
    });
  }

  private item(): InstallItem {
    const { tokens, contents } = this;
    if (tokens.accept('IF')) return tokens.nested(() => this.conditional());
    const isLocalised = tokens.sees('{');
    const isPackage = tokens.sees('@', isLocalised ? 1 : 0);
    if (!isLocalised && !isPackage && tokens.peek().kind !== 'string')
      throw tokens.unexpected('a line such as "source"-"target"');
    const source = (): Source => {
      if (isPackage) tokens.expect('@');
      return parseSource(tokens);
    };
    const sources = isLocalised ? this.perLanguage('files', source) : [source()];
    const variants: InstallItem[] = (isPackage ? parseEmbedded : parseFiles)(tokens, sources, this.options.load);
    variants.forEach((item, index) => {
      if (item.kind === 'package')
        this.embedded.push({ place: sources[index].place, generation: item.package.generation });
    });
    if (!isLocalised) return variants[0];
    return {
      kind: 'if',
      branches: variants.map((item, index) => ({ condition: isLanguage(contents.languages[index]), items: [item] })),
    };
  }

  private conditional(): Conditional {
    const { tokens } = this;
    const branches: Conditional['branches'] = [];
    do branches.push({ condition: parseCondition(tokens), items: this.block() });
    while (tokens.accept('ELSEIF'));
    if (tokens.accept('ELSE')) branches.push({ condition: always(), items: this.block() });
    tokens.expect('ENDIF');
    return { kind: 'if', branches };
  }
}

export function parsePkg(text: string, file: string, options: PkgOptions): SisPackage {
  return new PkgParser(new PkgTokens(text, file), options).parse();
}
