// Every step that epocuke brings, in the order of the docs.
import { albumSteps } from './album.js';
import { appSteps } from './apps.js';
import { bluetoothSteps } from './bluetooth.js';
import { alarmSteps, calendarSteps } from './calendar.js';
import { cameraSteps } from './camera.js';
import { contactCheckSteps } from './contact-checks.js';
import { contactSteps } from './contacts.js';
import type { StepDefinition, StepGroup } from './definition.js';
import { driveSteps } from './drives.js';
import { fileSteps } from './files.js';
import { inputSteps } from './input.js';
import { datagramSteps, serialSteps } from './links.js';
import { logSteps } from './log.js';
import { messageSteps } from './messages.js';
import { packageSteps } from './packages.js';
import { screenSteps } from './screen.js';
import { setupSteps } from './setup.js';
import { signalSteps } from './signals.js';
import { systemSteps } from './system.js';
import { taskSteps } from './tasks.js';
import { telephonySteps } from './telephony.js';
import { toolchainSteps } from './toolchain.js';
import { widgetSteps } from './widgets.js';

export const STEP_GROUPS: readonly StepGroup[] = [
  setupSteps,
  toolchainSteps,
  appSteps,
  inputSteps,
  screenSteps,
  widgetSteps,
  taskSteps,
  signalSteps,
  fileSteps,
  driveSteps,
  packageSteps,
  contactSteps,
  contactCheckSteps,
  logSteps,
  telephonySteps,
  messageSteps,
  bluetoothSteps,
  datagramSteps,
  serialSteps,
  calendarSteps,
  alarmSteps,
  cameraSteps,
  albumSteps,
  systemSteps,
];

export const STEPS: readonly StepDefinition[] = STEP_GROUPS.flatMap((group) => group.steps);
