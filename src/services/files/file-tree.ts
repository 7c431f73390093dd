// Finds, adds, moves and removes entries across the drives. The rules on who may do so are in file-system.ts.
import {
  KErrAlreadyExists,
  KErrArgument,
  KErrBadName,
  KErrInUse,
  KErrNotFound,
  KErrNotReady,
  KErrPathNotFound,
} from '../../kernel/errors.js';
import { FileChanges, type FileEvent } from './changes.js';
import type { Drive } from './drive.js';
import { FileNode, FolderNode, type DriveNode } from './entries.js';
import { FileFaults } from './faults.js';
import { FileError } from './file-error.js';
import type { OpenFile } from './open-file.js';
import { formatPath, parsePath } from './paths.js';

/** Where a path leads. */
export interface Place {
  readonly drive: Drive;
  readonly path: string;
  readonly name: string;
  /** Absent for a root, and if a folder on the way is missing. */
  readonly parent: FolderNode | undefined;
  readonly node: DriveNode | undefined;
}

export class FileTree {
  readonly faults = new FileFaults();
  readonly changes = new FileChanges();
  readonly opens = new Map<FileNode, readonly OpenFile[]>();

  constructor(
    readonly drives: readonly Drive[],
    readonly now: () => bigint,
  ) {}

  opensOf(node: FileNode): readonly OpenFile[] {
    return this.opens.get(node) ?? [];
  }

  /** Whether the file, or any file below the folder, is open. */
  isInUse(node: DriveNode): boolean {
    return node instanceof FileNode ? this.opens.has(node) : [...this.opens.keys()].some((file) => file.isInside(node));
  }

  locate(path: string): Place {
    const parsed = parsePath(path);
    const drive = this.drives.find(({ letter }) => letter === parsed.drive);
    if (!drive?.present) throw new FileError(KErrNotReady, path);
    let parent: FolderNode | undefined;
    let node: DriveNode | undefined = drive.root;
    for (const name of parsed.names) {
      parent = node instanceof FolderNode ? node : undefined;
      node = parent?.child(name);
    }
    return { drive, path: formatPath(parsed), name: parsed.names.at(-1) ?? '', parent, node };
  }

  existing({ node, parent, path }: Place): DriveNode {
    if (!node) throw new FileError(parent ? KErrNotFound : KErrPathNotFound, path);
    return node;
  }

  folder({ node, path }: Place): FolderNode {
    if (!(node instanceof FolderNode)) throw new FileError(KErrPathNotFound, path);
    return node;
  }

  createFile(place: Place): FileNode {
    return this.add(place, new FileNode(place.name, this.now()));
  }

  createFolder(place: Place): FolderNode {
    return this.add(place, new FolderNode(place.name, this.now()));
  }

  remove(drive: Drive, node: DriveNode): void {
    if (node instanceof FolderNode) for (const child of node.children) this.remove(drive, child);
    drive.take(-node.size, node.path);
    node.parent?.remove(node);
    this.report('deleted', node);
  }

  move(from: Place, to: Place): void {
    const node = this.existing(from);
    if (from.drive !== to.drive) throw new FileError(KErrArgument, to.path);
    if (!node.parent || to.name === '') throw new FileError(KErrBadName, to.path);
    const parent = this.vacantParent(to.node === node ? { ...to, node: undefined } : to);
    if (node instanceof FolderNode && (parent === node || parent.isInside(node))) {
      throw new FileError(KErrInUse, from.path);
    }
    const moving = node instanceof FolderNode ? [node, ...node.descendants()] : [node];
    const departures = moving.map((each) => eventFor('deleted', each));
    node.parent.remove(node);
    node.name = to.name;
    parent.add(node);
    for (const event of departures) this.changes.report(event);
    for (const each of moving) this.report('created', each);
  }

  report(kind: FileEvent['kind'], node: DriveNode): void {
    this.changes.report(eventFor(kind, node));
  }

  private add<T extends DriveNode>(place: Place, node: T): T {
    const parent = this.vacantParent(place);
    place.drive.requireSpace(1, place.path);
    this.report('created', parent.add(node));
    return node;
  }

  private vacantParent({ node, parent, path }: Place): FolderNode {
    if (node) throw new FileError(KErrAlreadyExists, path);
    if (!parent) throw new FileError(KErrPathNotFound, path);
    return parent;
  }
}

function eventFor(kind: FileEvent['kind'], node: DriveNode): FileEvent {
  return { kind, path: node.path, isFolder: node instanceof FolderNode };
}
