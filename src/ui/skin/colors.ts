// The skin's text and line colours, as 0xAARRGGBB.

export const COLORS = {
  text: 0xff0c1420,
  secondaryText: 0xff2c3e55,
  dimmedText: 0xff8494a8,
  navigationText: 0xffffffff,
  accent: 0xff1456b8,
  selection: 0xff9cc6f5,
  separator: 0x504a7ab5,
  compulsory: 0xffd01818,
  consoleText: 0xff0c1420,
  consoleBackground: 0xffffffff,
} as const;
