// The types of a class file: `I` is int, `[B` is byte[], `Ljava/lang/String;` is String, `(II)V` is a method.

export const PRIMITIVE_NAMES: Readonly<Record<string, string>> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  Z: 'boolean',
  V: 'void',
};

const TYPE = String.raw`\[{0,255}(?:[BCDFIJSZ]|L[^;[.]+;)`;
const FIELD_DESCRIPTOR = new RegExp(`^${TYPE}$`);
const METHOD_DESCRIPTOR = new RegExp(String.raw`^\((?:${TYPE}){0,255}\)(?:V|${TYPE})$`);

export function isFieldDescriptor(text: string): boolean {
  return FIELD_DESCRIPTOR.test(text);
}

export function isMethodDescriptor(text: string): boolean {
  return METHOD_DESCRIPTOR.test(text);
}

export function parseMethodDescriptor(descriptor: string): { parameters: string[]; result: string } {
  const parameters = descriptor.match(/\[*(?:L[^;]+;|[A-Z])/g)!;
  return { result: parameters.pop()!, parameters };
}

/** `a/B` gives `La/B;`. The name of an array class is its descriptor already. */
export function descriptorOfClass(name: string): string {
  return name.startsWith('[') ? name : `L${name};`;
}

export function dottedName(name: string): string {
  return name.replaceAll('/', '.');
}

export function slashedName(name: string): string {
  return name.replaceAll('.', '/');
}

/** As source code that has imported it spells it: `String[]`. */
function simpleTypeName(type: string): string {
  if (type.startsWith('[')) return `${simpleTypeName(type.slice(1))}[]`;
  return type.length === 1 ? PRIMITIVE_NAMES[type] : type.slice(1, -1).replace(/^.*[/$]/, '');
}

/** As in `indexOf(String, int)`. */
export function signatureOf({ name, descriptor }: { name: string; descriptor: string }): string {
  return `${name}(${parseMethodDescriptor(descriptor).parameters.map(simpleTypeName).join(', ')})`;
}
