// TDes8 and TDes16: numbers and format strings.
import { declareExports, type Descriptor, GuestObject, type Ref, type Task, type VarArgs } from '../../../abi/index.js';
import { KErrGeneral } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { localeOf } from '../time/locale.js';
import { formatPieces, formatText } from './format-directives.js';
import { ERight, justify } from './justify.js';
import {
  formatReal,
  KDefaultRealWidth,
  KRealFormatFixed,
  KRealFormatGeneral,
  type RealFormat,
  realFormat,
  TRealFormat,
} from './real-format.js';
import { WIDTHS } from './widths.js';

/** The two widths have the same vtable. */
export class OverflowHandler extends GuestObject.extend('TDes16Overflow') {}

const { method, declarations } = declareExports({
  TRealFormat,
  TDes8Overflow: OverflowHandler,
  TDes16Overflow: OverflowHandler,
  TDes8IgnoreOverflow: OverflowHandler,
  TDes16IgnoreOverflow: OverflowHandler,
});
export const formattingExports = declarations;

const EInvalidRadix = 178;

function digits(value: number | bigint, radix: number, letterCase: '' | 'UC'): string {
  if (radix < 2 || radix > 36) throw new Panic('USER', EInvalidRadix, `a radix of ${radix}`);
  return letterCase === 'UC' ? value.toString(radix).toUpperCase() : value.toString(radix);
}

function* appendFormat(
  target: Descriptor,
  format: Descriptor,
  values: VarArgs,
  overflow: OverflowHandler | null,
): Task {
  if (!overflow) return target.append(formatText(format.text, values, target.unitSize));
  for (const { text, isLiteral } of formatPieces(format.text, values, target.unitSize)) {
    const room = target.maxLength - target.length;
    // As much literal text as fits is kept, but an argument goes in whole or not at all.
    if (isLiteral || text.length <= room) target.append(text.slice(0, room));
    if (text.length > room) return void (yield* overflow.callVirtual('Overflow', target));
  }
}

function setFormatted(target: Descriptor, format: Descriptor, values: VarArgs): void {
  target.setText(formatText(format.text, values, target.unitSize));
}

for (const { bits } of WIDTHS) {
  const self = `TDes${bits}` as const;
  const format = `TRefByValue<TDesC${bits} const>` as const;

  method(`${self}::Format(${format}, ...)`, setFormatted);
  method(`${self}::FormatList(TDesC${bits} const&, std::__va_list)`, setFormatted);
  method(`${self}::AppendFormat(${format}, ...)`, (target: Descriptor, text: Descriptor, values: VarArgs) =>
    appendFormat(target, text, values, null),
  );
  method(
    `${self}::AppendFormat(${format}, ${self}Overflow*, ...)`,
    (target: Descriptor, text: Descriptor, overflow: OverflowHandler | null, values: VarArgs) =>
      appendFormat(target, text, values, overflow),
  );
  method(`${self}::AppendFormatList(TDesC${bits} const&, std::__va_list, ${self}Overflow*)`, appendFormat);
  method(`${self}IgnoreOverflow::Overflow(${self}&)`, () => {});

  for (const [verb, put] of [
    ['Num', 'setText'],
    ['AppendNum', 'append'],
  ] as const) {
    method(`${self}::${verb}(long long)`, (target: Descriptor, value: bigint) => target[put](String(value)));

    for (const letterCase of ['', 'UC'] as const) {
      method(
        `${self}::${verb}${letterCase}(unsigned long long, TRadix)`,
        (target: Descriptor, value: bigint, radix: number) => target[put](digits(value, radix, letterCase)),
      );
      method(
        `${self}::${verb}FixedWidth${letterCase}(unsigned int, TRadix, int)`,
        (target: Descriptor, value: number, radix: number, width: number) =>
          target[put](justify(digits(value, radix, letterCase), width, ERight, '0'.charCodeAt(0))),
      );
    }

    method(`${self}::${verb}(double, TRealFormat const&)`, (target: Descriptor, value: number, style: RealFormat) => {
      const { text, error } =
        style.width > target.maxLength ? { text: '', error: KErrGeneral } : formatReal(value, style);
      target[put](error === undefined ? text : text.slice(0, target.maxLength));
      return error ?? target.length;
    });
  }
}

method(
  'TRealFormat::TRealFormat()',
  (format: Ref<RealFormat>) =>
    void (format.value = realFormat(KRealFormatGeneral, KDefaultRealWidth, 0, localeOf(format.guest.kernel))),
);
method(
  'TRealFormat::TRealFormat(int)',
  (format: Ref<RealFormat>, width: number) =>
    void (format.value = realFormat(KRealFormatGeneral, width, 0, localeOf(format.guest.kernel))),
);
method(
  'TRealFormat::TRealFormat(int, int)',
  (format: Ref<RealFormat>, width: number, places: number) =>
    void (format.value = realFormat(KRealFormatFixed, width, places, localeOf(format.guest.kernel))),
);
