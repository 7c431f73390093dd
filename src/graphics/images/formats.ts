// The picture formats that a phone reads and writes, and how each is recognised.

export const IMAGE_FORMATS = {
  bmp: { signature: 'BM', mimeType: 'image/bmp', extensions: ['.bmp'] },
  gif: { signature: 'GIF8', mimeType: 'image/gif', extensions: ['.gif'] },
  jpeg: { signature: '\xff\xd8\xff', mimeType: 'image/jpeg', extensions: ['.jpg', '.jpeg'] },
  mbm: { signature: '\x37\0\0\x10\x42\0\0\x10', mimeType: 'image/x-epoc-mbm', extensions: ['.mbm'] },
  png: { signature: '\x89PNG\r\n\x1a\n', mimeType: 'image/png', extensions: ['.png'] },
} as const;

export type ImageFormat = keyof typeof IMAGE_FORMATS;

export const IMAGE_FORMAT_NAMES = Object.keys(IMAGE_FORMATS) as ImageFormat[];
export const LONGEST_SIGNATURE = 8;

export function imageFormatOf(bytes: Uint8Array): ImageFormat | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, LONGEST_SIGNATURE));
  return IMAGE_FORMAT_NAMES.find((format) => start.startsWith(IMAGE_FORMATS[format].signature));
}
