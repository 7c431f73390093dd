// What an error note says for each system-wide error code. The wording is ours.

/** From KErrNotFound (-1) downwards. */
const TEXTS = [
  'Not found',
  'General error',
  'Cancelled',
  'Not enough memory',
  'Not supported',
  'Invalid argument',
  'Precision lost',
  'Invalid handle',
  'Overflow',
  'Underflow',
  'Already exists',
  'Path not found',
  'Process ended',
  'In use',
  'Server closed',
  'Server busy',
  'Could not complete',
  'Not ready',
  'Unknown error',
  'Corrupt',
  'Access denied',
  'Locked',
  'Could not write',
  'Disk removed',
  'Unexpected end of file',
  'Disk full',
  'Invalid driver',
  'Invalid name',
  'Line failed',
  'Framing error',
  'Data overrun',
  'Parity error',
  'Timed out',
  'Could not connect',
  'Could not disconnect',
  'Disconnected',
  'Invalid library entry point',
  'Invalid descriptor',
  'Aborted',
  'Too big',
  'Division by zero',
  'Not enough power',
  'Folder full',
  'Hardware not available',
  'Session closed',
  'Permission denied',
  'Extension not supported',
  'Line break',
  'No secure time source',
  'Corrupt character',
];

export function isSystemWideError(code: number): boolean {
  return code < 0 && code >= -TEXTS.length;
}

/** Ends with the code, which is what a developer needs from a failed test. */
export function errorText(code: number): string {
  return `${isSystemWideError(code) ? TEXTS[-code - 1] : 'System error'} (${code})`;
}
