import type { Size } from '../graphics/geometry.js';

/** What the kernel, the services and the libraries may know of the device profile. */
export interface Hardware {
  readonly name: string;
  readonly screen: Size;
  readonly dotsPerInch: number;
  readonly clockHz: number;
  readonly machineUid: number;
  readonly platform: {
    readonly name: string;
    readonly symbian: { readonly major: number; readonly minor: number };
    readonly series60: { readonly major: number; readonly minor: number };
    readonly uids: readonly number[];
  };
  readonly keyboard: 'keypad' | 'qwerty' | 'none';
  readonly touch: boolean;
  readonly lacksCardSlot?: boolean;
  /** It has four command buttons beside the screen, a key for the app's menu, and a virtual cursor. */
  readonly isCommunicator?: boolean;
  /** Whether it runs PersonalJava. */
  readonly hasJava?: boolean;
  /** The largest picture of each camera, the one on the back first. */
  readonly cameras?: readonly Size[];
}

export function isBeforeSymbian9({ platform }: Pick<Hardware, 'platform'>): boolean {
  return platform.symbian.major < 9;
}

/** Series 60 before Symbian 9, with its own palette and fonts. */
export function isEarlySeries60({ platform, isCommunicator }: Hardware): boolean {
  return isBeforeSymbian9({ platform }) && !isCommunicator;
}
