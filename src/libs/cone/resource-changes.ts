// The messages that `HandleResourceChange` gets.

export const ResourceChange = {
  ColorScheme: 0x1000_56c4,
  Zoom: 0x1000_57c3,
  FadeAllWindows: 0x1000_56c2,
  UnfadeWindows: 0x1000_56c3,
  WindowsFadeChange: 0x1000_6890,
  /** KEikDynamicLayoutVariantSwitch: the screen has turned. */
  Layout: 0x101f_8121,
  /** KAknMessageFocusLost: the application has gone to the background. */
  FocusLost: 0x2001_2434,
} as const;
