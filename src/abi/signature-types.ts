// Reads a C++ signature at compile time, so that an export's function is checked against it.
// It mirrors what parameters.ts and results.ts do at run time; docs/exports.md has the rules as a table.
import type { BUILT_IN_TYPES, COMMON_TYPES, RESULT_TYPES } from './common-types.js';
import type { Descriptor } from './descriptor.js';
import type { GuestObject, Ref, ViewClass } from './guest-object.js';
import type { Guest } from './guest.js';
import type { Task } from './task.js';
import type { ValueOf, ValueType } from './value-types.js';
import type { VarArgs } from './var-args.js';

type Count<Text, Mark extends string, Seen extends 0[] = []> = Text extends `${string}${Mark}${infer Rest}`
  ? Count<Rest, Mark, [...Seen, 0]>
  : Seen['length'];

type Split<List, Carried extends string = ''> = List extends `${infer Head}, ${infer Rest}`
  ? [Count<`${Carried}${Head}`, '('>, Count<`${Carried}${Head}`, '<'>] extends [
      Count<`${Carried}${Head}`, ')'>,
      Count<`${Carried}${Head}`, '>'>,
    ]
    ? [`${Carried}${Head}`, ...Split<Rest>]
    : Split<Rest, `${Carried}${Head}, `>
  : List extends ''
    ? []
    : [`${Carried}${List & string}`];

type WithoutResult<Signature> = Signature extends `${infer Call} -> ${string}` ? Call : Signature;
type WithoutConst<Text> = Text extends `${infer Rest} const` ? Rest : Text;

type Parts<Call> = Call extends `${infer Owner}::operator()(${infer List})`
  ? [`${Owner}::operator`, Split<List>]
  : Call extends `${infer Name}(${infer List})`
    ? [Name, Split<List>]
    : never;

type OwnerOf<Name> = Name extends `${infer Scope}::${infer Rest}`
  ? Rest extends `${string}::${string}`
    ? `${Scope}::${OwnerOf<Rest>}`
    : Scope
  : '';

type TextBuffer = `TBuf<${number}>` | `TBuf8<${number}>` | `TBuf16<${number}>`;

type Find<Name, Types> = Name extends TextBuffer
  ? ViewClass<Descriptor>
  : Name extends keyof Types
    ? Types[Name]
    : Name extends keyof typeof COMMON_TYPES
      ? (typeof COMMON_TYPES)[Name]
      : undefined;

type ByValue<Type, Unlisted> =
  Type extends ValueType<infer T> ? T : Type extends ViewClass<infer View> ? View : Unlisted;
type ByReference<Type> = Type extends ValueType<infer T> ? Ref<T> : ByValue<Type, GuestObject>;

type Argument<Parameter, Types> = Parameter extends '...' | 'std::__va_list' | 'VA_LIST' | 'va_list'
  ? VarArgs
  : Parameter extends `TRefByValue<${infer Referent}>`
    ? Argument<`${Referent}&`, Types>
    : Parameter extends `${string}*&`
      ? Ref<number>
      : Parameter extends `${string})` | `${string}**` | `${string}* const*`
        ? number
        : Parameter extends `${infer Name} const&`
          ? ByValue<Find<Name, Types>, GuestObject>
          : Parameter extends `${infer Name}&`
            ? ByReference<Find<Name, Types>>
            : Parameter extends `${infer Name}*`
              ? WithoutConst<Name> extends keyof typeof BUILT_IN_TYPES
                ? number
                : ByReference<Find<WithoutConst<Name>, Types>> | null
              : ByValue<Find<Parameter, Types>, number>;

type Arguments<List, Types> = List extends [infer First, ...infer Rest]
  ? [Argument<First, Types>, ...Arguments<Rest, Types>]
  : [];

type Self<Call, Name> = Call extends `${string} const` ? `${OwnerOf<Name>} const&` : `${OwnerOf<Name>}&`;

type HandlerArguments<Call, Types, HasSelf> =
  Parts<WithoutConst<Call>> extends [infer Name, infer List extends unknown[]]
    ? [...Arguments<HasSelf extends true ? [Self<Call, Name>, ...List] : List, Types>, Guest]
    : never;

/** A result that fits in a register and needs no `-> Type`. */
export type Word = number | boolean | GuestObject | null | undefined | void;

type Result<Signature, Types> = Signature extends `${string} -> ${infer Name}`
  ? Name extends TextBuffer
    ? string
    : Name extends keyof typeof RESULT_TYPES
      ? ValueOf<(typeof RESULT_TYPES)[Name]>
      : Find<Name, Types> extends ViewClass<infer View>
        ? (result: View) => void
        : ValueOf<Find<Name, Types>>
  : Word;

type HandlerFor<Signature, Types, HasSelf> = (
  ...values: HandlerArguments<WithoutResult<Signature>, Types, HasSelf>
) => Result<Signature, Types> | Task<Result<Signature, Types>>;

/** A declaration in a loop has several signatures, and its function must suit them all. */
export type Handler<Signature, Types, HasSelf> = (
  Signature extends unknown ? (handler: HandlerFor<Signature, Types, HasSelf>) => void : never
) extends (handler: infer All) => void
  ? All
  : never;
