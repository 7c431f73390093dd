// Makes a system control from the name of its class, or from its type in a resource.
import type { Guest, Task } from '../../abi/index.js';
import { Control } from '../cone/control.js';
import { CLASS_BY_TYPE } from './control-types.js';

/** For the classes whose constructor takes flags, which are left clear. */
const CONSTRUCTOR_PARAMETERS: Readonly<Record<string, string>> = { CAknButton: 'int' };

/** `new (ELeave)` by name, so that the maker need not load the class's library. The nearest constructor is run. */
export function* newControlL(guest: Guest, className: string): Task<Control> {
  const { layouts, runtime } = guest;
  let layout = layouts.of(className);
  const constructorOf = ({ name }: typeof layout): string => `${name}::${name}(${CONSTRUCTOR_PARAMETERS[name] ?? ''})`;
  const { size } = layout;
  while (!(yield* runtime.libraries.require(layout.dll)).find(constructorOf(layout))) {
    layout = layouts.of(layout.bases[0].name);
  }
  const control = new Control(guest, guest.allocL(size));
  guest.memory.fill(control.address, size, 0);
  yield* guest.call(runtime.functionAddress(layout.dll, constructorOf(layout)), control, 0);
  runtime.classes.installVtables(className, control.address);
  return control;
}

/** Null for a type that is not a stock one. */
export function* newStockControlL(guest: Guest, type: number): Task<Control | null> {
  const className = CLASS_BY_TYPE.get(type);
  return className ? yield* newControlL(guest, className) : null;
}
