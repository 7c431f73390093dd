// Parses the statements of a preprocessed resource script.
import { RESOURCE_INDEX_MASK } from '../../formats/rsc/resource-file.js';
import { errorAt } from '../source-text.js';
import type { Token, TokenStream } from '../token-stream.js';
import {
  NUMBER_BYTES,
  TEXT_TYPES,
  type LengthType,
  type Member,
  type Script,
  type StructType,
  type StructValue,
  type Value,
} from './script.js';
import { CHARACTER_SETS, ValueParser, type TextOptions } from './values.js';

const MEMBER_TYPES = [...Object.keys(NUMBER_BYTES), ...TEXT_TYPES, 'STRUCT'];
const RLS_ITEM = /^rls_(string8?|byte|word|long|double)$/;

/** Up to four letters, read as a number in base 27. */
function offsetOfName(token: Token): number {
  const name = token.text.replaceAll('"', '').toUpperCase();
  if (!/^\w{1,4}$/.test(name)) throw errorAt(token, 'NAME takes one to four letters');
  const digitOf = (letter: string): number => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.indexOf(letter) + 1;
  return [...name].reduce((value, letter) => value * 27 + digitOf(letter), 0) * (RESOURCE_INDEX_MASK + 1);
}

class ScriptParser {
  private readonly script: Omit<Script, 'constants'> = { offset: 0, uid2: 0, resources: [] };
  private readonly structs = new Map<string, StructType>();
  private readonly values: ValueParser;

  constructor(
    private readonly tokens: TokenStream,
    options: TextOptions,
  ) {
    this.values = new ValueParser(tokens, options);
  }

  parse(): Script {
    while (!this.tokens.atEnd) if (!this.tokens.accept(';')) this.statement();
    return { ...this.script, constants: this.values.constants };
  }

  private statement(): void {
    const { tokens, script, values } = this;
    if (tokens.accept('STRUCT')) this.structType();
    else if (tokens.accept('enum') || tokens.accept('ENUM')) this.enumeration();
    else if (tokens.accept('NAME')) script.offset = offsetOfName(tokens.next());
    else if (tokens.accept('UID2')) script.uid2 = values.number();
    else if (tokens.accept('UID3')) script.uid3 = values.number();
    else if (tokens.accept('CHARACTER_SET')) this.characterSet();
    else if (RLS_ITEM.test(tokens.peek().text)) this.localisedItem();
    else if (['RESOURCE', 'LOCAL', 'GLOBAL'].some((keyword) => tokens.sees(keyword))) this.resource();
    else throw tokens.unexpected('a statement such as RESOURCE, STRUCT or enum');
  }

  private name(description: string): Token {
    return this.tokens.expectKind('word', description);
  }

  private characterSet(): void {
    const name = this.name('a character set');
    if (!Object.hasOwn(CHARACTER_SETS, name.text.toUpperCase())) {
      throw errorAt(name, `the character sets are ${Object.keys(CHARACTER_SETS).join(', ')}`);
    }
    this.values.encoding = CHARACTER_SETS[name.text.toUpperCase()];
  }

  private enumeration(): void {
    const { tokens, values } = this;
    if (!tokens.sees('{')) this.name('the name of the enum');
    tokens.expect('{');
    for (let number = 0; !tokens.accept('}'); number++) {
      const place = this.name('an enumerator');
      if (tokens.accept('=')) number = values.number();
      values.constants.set(place.text, { kind: 'number', place, number });
      if (!tokens.sees('}')) tokens.expect(',');
    }
  }

  private localisedItem(): void {
    this.tokens.next();
    const maxLength = this.limit('<', '>');
    this.tokens.accept('multi');
    const name = this.name('the name of the item');
    const value = this.values.value();
    if (value.kind === 'text' && value.text.length > (maxLength ?? Infinity)) {
      throw errorAt(name, `${name.text} has ${value.text.length} characters, and may have ${maxLength}`);
    }
    this.values.constants.set(name.text, value);
  }

  private limit(open: string, close: string): number | undefined {
    return this.tokens.sees(open) ? this.tokens.enclosed(open, close, () => this.values.number()) : undefined;
  }

  private lengthType(): LengthType | undefined {
    return (['BYTE', 'WORD'] as const).find((type) => this.tokens.accept(type));
  }

  private structType(): void {
    const { tokens } = this;
    const name = this.name('the name of the STRUCT').text;
    const lengthType = tokens.accept('LEN') ? 'BYTE' : this.lengthType();
    const members: Member[] = [];
    tokens.expect('{');
    while (!tokens.accept('}')) if (!tokens.accept(';')) members.push(this.member());
    this.structs.set(name, { name, lengthType, members });
  }

  private member(): Member {
    const { tokens } = this;
    const countType = (tokens.accept('LEN') && this.lengthType()) || 'WORD';
    if (!MEMBER_TYPES.includes(tokens.peek().text)) throw tokens.unexpected('the type of a member');
    const member: Member = {
      type: tokens.next().text,
      maxLength: this.limit('<', '>'),
      name: this.name('a member').text,
    };
    member.maxLength ??= this.limit('(', ')');
    if (tokens.accept('[')) {
      member.array = tokens.sees(']') ? { countType } : { size: this.values.number() };
      tokens.expect(']');
    }
    if (tokens.accept('=')) member.initial = this.value();
    tokens.expect(';');
    return member;
  }

  private resource(): void {
    const { tokens, script } = this;
    const isLocal = tokens.accept('LOCAL');
    tokens.accept('GLOBAL');
    tokens.expect('RESOURCE');
    const type = this.name('the name of a STRUCT');
    const name = tokens.sees('{') ? undefined : this.name('the name of the resource, or "{"');
    if (script.resources.length === RESOURCE_INDEX_MASK)
      throw errorAt(type, `a file holds at most ${RESOURCE_INDEX_MASK} resources`);
    script.resources.push({
      name,
      isLocal,
      id: script.offset + script.resources.length + 1,
      value: this.structValue(type),
    });
  }

  private structValue(place: Token): StructValue {
    const { tokens } = this;
    const type = this.structs.get(place.text);
    if (!type) throw errorAt(place, `there is no STRUCT ${place.text}: is an #include missing?`);
    const members = new Map<string, Value>();
    tokens.expect('{');
    while (!tokens.accept('}')) {
      if (tokens.accept(';')) continue;
      const name = this.name('a member, or "}"');
      if (!type.members.some((member) => member.name === name.text)) {
        throw errorAt(
          name,
          `${type.name} has no member ${name.text}; it has ${type.members.map((member) => member.name).join(', ')}`,
        );
      }
      tokens.expect('=');
      members.set(
        name.text,
        tokens.nested(() => this.value()),
      );
      if (!tokens.sees('}')) tokens.expect(';');
    }
    return { kind: 'struct', place, type, members };
  }

  private seesStruct(): boolean {
    return this.tokens.peek().kind === 'word' && this.tokens.sees('{', 1);
  }

  private value(): Value {
    const { tokens } = this;
    const element = (): Value => (this.seesStruct() ? this.structValue(tokens.next()) : this.values.value());
    const place = tokens.peek();
    if (!tokens.accept('{')) return element();
    const elements: Value[] = [];
    while (!tokens.accept('}')) {
      elements.push(element());
      // Symbian's own examples leave out the comma between two structs.
      if (!tokens.sees('}') && !this.seesStruct()) tokens.expect(',');
    }
    return { kind: 'list', place, elements };
  }
}

export function parseScript(tokens: TokenStream, options: TextOptions): Script {
  return new ScriptParser(tokens, options).parse();
}
