// Where a thread is, innermost call first.

export type StackFrame =
  | {
      readonly kind: 'guest';
      /** The image's file name, or '' if the address is in none. */
      readonly module: string;
      readonly address: number;
      /** The same place as the linker's map file numbers it. */
      readonly linkAddress: number;
    }
  | { readonly kind: 'system'; readonly module: string; readonly name: string };

export type Backtrace = readonly StackFrame[];

export function hex(value: number): string {
  return `0x${(value >>> 0).toString(16).padStart(8, '0')}`;
}

export function formatFrame(frame: StackFrame): string {
  if (frame.kind === 'system') return `${frame.module} ${frame.name}`;
  return frame.module === '' ? hex(frame.address) : `${frame.module} ${hex(frame.linkAddress)}`;
}
