// C++ function names, spelt as a demangler prints them: `TDes16::Append(TDesC16 const&)`.

export interface CppSignature {
  /** The class or namespace, or '' for a free function. */
  readonly owner: string;
  readonly member: string;
  readonly parameters: readonly string[];
  readonly isConst: boolean;
}

/** Splits at each separator that is outside all brackets. */
function splitOutsideBrackets(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let depth = 0;
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if ('(<'.includes(text[index])) depth++;
    else if (')>'.includes(text[index])) depth--;
    else if (depth === 0 && text.startsWith(separator, index)) {
      pieces.push(text.slice(start, index));
      start = index + separator.length;
    }
  }
  return [...pieces, text.slice(start)];
}

function startOfParameters(text: string): number {
  let depth = 0;
  for (let index = text.lastIndexOf(')'); index >= 0; index--) {
    if (text[index] === ')') depth++;
    else if (text[index] === '(' && --depth === 0) return index;
  }
  return text.length;
}

const parsed = new Map<string, CppSignature>();

/** A C function's bare name, with no parameter list, is accepted too. */
export function parseSignature(text: string): CppSignature {
  if (!parsed.has(text)) parsed.set(text, parse(text));
  return parsed.get(text)!;
}

function parse(text: string): CppSignature {
  const open = startOfParameters(text);
  const list = text.slice(open + 1, text.lastIndexOf(')'));
  const qualified = text.slice(0, open);
  // An operator's own name may hold brackets and colons.
  const operator = /(?:^|::)(operator\b.*)$/.exec(qualified);
  const scopes = operator ? [qualified.slice(0, operator.index), operator[1]] : splitOutsideBrackets(qualified, '::');
  return {
    owner: scopes.slice(0, -1).join('::'),
    member: scopes[scopes.length - 1],
    parameters: open === text.length || list === '' ? [] : splitOutsideBrackets(list, ', '),
    isConst: text.endsWith(') const'),
  };
}

export function isDestructor({ member }: CppSignature): boolean {
  return member.startsWith('~');
}

/** Without its scope or template arguments, as its constructor is named. */
function bareClassName(className: string): string {
  return splitOutsideBrackets(className, '::').pop()!.replace(/<.*/, '');
}

export function isConstructor({ owner, member }: CppSignature): boolean {
  return owner !== '' && bareClassName(owner) === member;
}

export function destructorOf(className: string): string {
  return `${className}::~${bareClassName(className)}()`;
}

/** `Draw(TRect const&) const` for `CCoeControl::Draw(TRect const&) const`. */
export function withoutOwner(signature: string): string {
  const { owner } = parseSignature(signature);
  return owner === '' ? signature : signature.slice(owner.length + 2);
}

/** The same for two names that differ only in ways that no caller can tell: `const`, `long` for `int`, and typedefs. */
export function callShape(signature: string): string {
  const { owner, member, parameters } = parseSignature(signature);
  const plain = parameters.map((parameter) =>
    parameter
      .replace(/ const\b/g, '')
      .replace(/\blong long\b/g, 'TInt64')
      .replace(/\blong\b/g, 'int')
      .replace(/std::__va_list&?/, 'VA_LIST')
      .replace('unsigned wchar_t', 'wchar_t'),
  );
  return `${owner}::${member}(${plain.join(', ')})`;
}
