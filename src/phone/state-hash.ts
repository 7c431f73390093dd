// One number for all that a phone is: two runs that agree on it have done the same things, cycle for cycle.
import { createHash } from 'node:crypto';
import type { Kernel } from '../kernel/kernel.js';
import { alarmServerOf } from '../services/alarms/alarm-server.js';
import { albumOf } from '../services/album/album.js';
import { bluetoothOf } from '../services/bluetooth/bluetooth.js';
import { deviceRegistryOf } from '../services/bluetooth/registry.js';
import { agendaOf } from '../services/calendar/agenda/agenda.js';
import { calendarStoreOf } from '../services/calendar/calendar-store.js';
import { camerasOf } from '../services/camera/cameras.js';
import { commsDatabaseOf } from '../services/comms/comms-database.js';
import { consoleTranscriptOf } from '../services/console-transcript.js';
import { fileSystemOf } from '../services/files/instance.js';
import { datagramsOf } from '../services/links/datagrams.js';
import { serialPortsOf } from '../services/links/serial-ports.js';
import { messageStoreOf } from '../services/messages/message-store.js';
import { messageRows } from '../services/messages/rows.js';
import { shortMessagesOf } from '../services/messages/sms.js';
import { callsOf } from '../services/telephony/calls.js';
import { radioOf } from '../services/telephony/radio.js';
import { simOf } from '../services/telephony/sim.js';
import { systemVariablesOf } from '../services/telephony/system-variables.js';
import { describedContacts, describedLog } from './databases.js';
import type { Driver } from './driver.js';

/** A file's bytes never change in place, and those of a package recur in every scenario. */
const digests = new WeakMap<Uint8Array, string>();

function digestOf(bytes: Uint8Array): string {
  if (!digests.has(bytes)) digests.set(bytes, createHash('sha1').update(bytes).digest('hex'));
  return digests.get(bytes)!;
}

function outsideWorld(kernel: Kernel): unknown[] {
  const messages = messageRows(messageStoreOf(kernel));
  const devices = [bluetoothOf(kernel).devices, deviceRegistryOf(kernel).all];
  return [
    radioOf(kernel).state,
    callsOf(kernel).history,
    messages,
    shortMessagesOf(kernel).sent,
    devices,
    ...olderSettings(kernel),
  ];
}

/** Only what has been used, since nothing on Symbian 9 can. */
function olderSettings(kernel: Kernel): unknown[] {
  const ports = [...deviceRegistryOf(kernel).serialPorts.values()];
  const variables = systemVariablesOf.peek(kernel)?.values ?? [];
  return [
    ...(commsDatabaseOf.peek(kernel)?.records ?? []),
    ...(simOf.peek(kernel)?.centres ?? []),
    ...variables,
    ...ports,
  ];
}

function calendarAndCamera(kernel: Kernel): unknown[] {
  const calendars = calendarStoreOf(kernel).calendars.map((calendar) => [
    calendar.name,
    calendar.all(),
    ...(agendaOf.peek(calendar)?.state ?? []),
  ]);
  const [alarms, { isBusy, isOn, sensors, photos }] = [alarmServerOf(kernel), camerasOf(kernel)];
  return [calendars, alarms.all(), alarms.rung, isBusy, isOn, sensors, photos];
}

/** Empty until something has passed over one, so that the hashes in stored traces still hold. */
function links(kernel: Kernel): unknown[] {
  const usedPorts = serialPortsOf(kernel).filter(({ received, unread, settings }) => received || unread || settings);
  return [...datagramsOf(kernel).sent, ...usedPorts];
}

/** Empty, likewise, until one has been changed. */
function albumSettings(kernel: Kernel): unknown[] {
  return Object.entries(albumOf.peek(kernel)?.settings ?? {});
}

export function stateHash({ kernel, screen }: Driver): string {
  const hash = createHash('sha1');
  const add = (...values: readonly (string | number | bigint)[]): void => void hash.update(`${values.join('\0')}\n`);

  add(kernel.hardware.name, kernel.clock.cycles, kernel.cpu.instructions, kernel.clock.now);
  for (const process of kernel.processes) {
    add(process.fullName);
    for (const { start, bottom, top } of process.mapping) {
      add(start);
      hash.update(kernel.memory.rawBytes.subarray(start + bottom, start + top));
    }
  }
  const files = fileSystemOf(kernel);
  for (const { letter } of files.drives.filter((drive) => drive.present)) {
    for (const { path, isFolder } of files.walk(`${letter}:\\`))
      add(path, isFolder ? '' : digestOf(files.readFile(path)));
  }
  for (const database of [describedContacts(kernel), describedLog(kernel)]) add([...database.lines()].join('\n'));
  const services = [outsideWorld(kernel), calendarAndCamera(kernel), ...links(kernel), ...albumSettings(kernel)];
  add(JSON.stringify(services, (_key, value: unknown) => (typeof value === 'bigint' ? `${value}` : value)));
  add(
    consoleTranscriptOf(kernel).text,
    kernel.debugLog.join('\n'),
    screen.isPlain ? screen.tree : screen.screenshot().hash,
  );
  return hash.digest('hex');
}
