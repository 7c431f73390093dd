// What a camera can be set to. The numbers are those of CCamera's enumerations.

export const Flash = { none: 0, auto: 0x1, forced: 0x2, 'fill-in': 0x4, 'red-eye': 0x8, 'video light': 0x80 } as const;
export const Exposure = { auto: 0, night: 0x1, backlight: 0x2, center: 0x4, sport: 0x8 } as const;
export const WhiteBalance = { auto: 0, daylight: 0x1, cloudy: 0x2, tungsten: 0x4, fluorescent: 0x8 } as const;

/** Each step of digital zoom magnifies by a further tenth, up to four times. */
export const ZOOM_STEPS_PER_UNIT = 10;
export const MOST_ZOOM_STEPS = 30;
/** Brightness and contrast go this far either side of zero. */
export const MOST_ADJUSTMENT = 100;
export const AUTOMATIC = -0x8000_0000;

export interface CameraSettings {
  readonly zoom: number;
  readonly brightness: number;
  readonly contrast: number;
  readonly flash: number;
  readonly exposure: number;
  readonly whiteBalance: number;
  readonly jpegQuality: number;
}

export const USUAL_SETTINGS: CameraSettings = {
  zoom: 0,
  brightness: 0,
  contrast: 0,
  flash: Flash.none,
  exposure: Exposure.auto,
  whiteBalance: WhiteBalance.auto,
  jpegQuality: 90,
};
