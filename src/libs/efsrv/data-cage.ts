// Data caging: which capability a process needs for the folders that the platform protects.
import { KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Process } from '../../kernel/process.js';
import { permits, type Capability } from '../../kernel/security.js';
import { foldName, parsePath } from '../../services/files/paths.js';

/** `look` asks only about an entry, which anyone may do of `\sys` and `\private` themselves. */
export type Access = 'look' | 'read' | 'write';

/** Without a drive, as `RFs::PrivatePath` gives it. */
export function privatePath({ identity }: Process): string {
  return `\\Private\\${(identity.secureId >>> 0).toString(16).padStart(8, '0')}\\`;
}

function capabilityFor(process: Process, path: string, access: Access): Capability | undefined {
  const [top, owner] = parsePath(path).names.map(foldName);
  if (access === 'look' && owner === undefined) return undefined;
  if (top === 'SYS') return access === 'write' ? 'TCB' : 'AllFiles';
  if (top === 'RESOURCE') return access === 'write' ? 'TCB' : undefined;
  return top === 'PRIVATE' && `\\${top}\\${owner}\\` !== foldName(privatePath(process)) ? 'AllFiles' : undefined;
}

/** `action` finishes the sentence "... which it needs to". */
export function requireCapability(process: Process, capability: Capability, action: string): void {
  if (!permits(process, capability, action)) throw new Leave(KErrPermissionDenied);
}

export function requireAccess(process: Process, path: string, access: Access): void {
  const capability = capabilityFor(process, path, access);
  if (capability) requireCapability(process, capability, `${access === 'write' ? 'write to' : 'read'} ${path}`);
}
