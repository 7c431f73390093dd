// Who may read and write which events. The phone's own types are user data; those that apps add are open to all.
import type { Guest } from '../../abi/index.js';
import { KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { permits } from '../../kernel/security.js';
import { eventLogOf } from '../../services/log/instance.js';
import { EventType, type LogEvent, STANDARD_TYPES } from '../../services/log/log-event.js';
import type { DescribedEvent } from '../logwrap/log-event.js';

function isOpenToAll(type: number): boolean {
  return !STANDARD_TYPES.some(([uid]) => uid === type);
}

export function mayRead({ process }: Guest, type: number): boolean {
  return isOpenToAll(type) || permits(process, 'ReadUserData', 'read the event log');
}

export function mayWrite({ process }: Guest, type: number): boolean {
  return isOpenToAll(type) || type === EventType.task || permits(process, 'WriteUserData', 'write to the event log');
}

/** For the log's settings, its types and its recent lists. */
export function mayAdminister({ process }: Guest): boolean {
  return permits(process, 'WriteDeviceData', "change the event log's settings, types or lists");
}

export function permittedIf(isAllowed: boolean): void {
  if (!isAllowed) throw new Leave(KErrPermissionDenied);
}

export function described({ kernel }: Guest, event: LogEvent): DescribedEvent {
  return { ...event, description: eventLogOf(kernel).findType(event.type)?.description ?? '' };
}
