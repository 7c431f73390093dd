// Key codes (`TKeyCode`) and scan codes (`TStdScanCode`), under their own names.
// A key that gives a character has that character as its code. Digits and letters have their upper case as scan code.

export const EKeyNull = 0x00;
export const EKeyBackspace = 0x08;
export const EKeyTab = 0x09;
export const EKeyEnter = 0x0d;
export const EKeyEscape = 0x1b;
export const EKeySpace = 0x20;
export const EKeyDelete = 0x7f;
/** Codes from here on are not characters. */
export const ENonCharacterKeyBase = 0xf800;
export const EKeyHome = 0xf802;
export const EKeyEnd = 0xf803;
export const EKeyPageUp = 0xf804;
export const EKeyPageDown = 0xf805;
export const EKeyLeftArrow = 0xf807;
export const EKeyRightArrow = 0xf808;
export const EKeyUpArrow = 0xf809;
export const EKeyDownArrow = 0xf80a;
export const EKeyIncVolume = 0xf840;
export const EKeyDecVolume = 0xf841;
/** The left softkey. */
export const EKeyDevice0 = 0xf842;
/** The right softkey. */
export const EKeyDevice1 = 0xf843;
/** The middle of the joystick. */
export const EKeyDevice3 = 0xf845;
/** The two command buttons of a communicator that lie between those that act as softkeys. */
export const EKeyDevice4 = 0xf846;
export const EKeyDevice5 = 0xf847;
/** The key that opens the phone's menu of applications. */
export const EKeyApplication0 = 0xf852;
/** The green key. */
export const EKeyYes = 0xf862;
/** The red key. */
export const EKeyNo = 0xf863;

export const EStdKeyNull = 0x00;
export const EStdKeyBackspace = 0x01;
export const EStdKeyTab = 0x02;
export const EStdKeyEnter = 0x03;
export const EStdKeyEscape = 0x04;
export const EStdKeySpace = 0x05;
export const EStdKeyHome = 0x08;
export const EStdKeyEnd = 0x09;
export const EStdKeyPageUp = 0x0a;
export const EStdKeyPageDown = 0x0b;
export const EStdKeyDelete = 0x0d;
export const EStdKeyLeftArrow = 0x0e;
export const EStdKeyRightArrow = 0x0f;
export const EStdKeyUpArrow = 0x10;
export const EStdKeyDownArrow = 0x11;
/** The pencil key. */
export const EStdKeyLeftShift = 0x12;
export const EStdKeyHash = 0x7f;
export const EStdKeyNkpAsterisk = 0x85;
export const EStdKeyIncVolume = 0xa2;
export const EStdKeyDecVolume = 0xa3;
export const EStdKeyDevice0 = 0xa4;
export const EStdKeyDevice1 = 0xa5;
export const EStdKeyDevice3 = 0xa7;
export const EStdKeyDevice4 = 0xa8;
export const EStdKeyDevice5 = 0xa9;
export const EStdKeyApplication0 = 0xb4;
export const EStdKeyYes = 0xc4;
export const EStdKeyNo = 0xc5;

export const EModifierCtrl = 0x80;
export const EModifierShift = 0x400;
