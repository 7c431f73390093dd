// `epocuke inspect`: what a package holds, and how much of what it imports is there.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { ImportStatus } from '../abi/imports.js';
import type { E32Image } from '../formats/e32/image.js';
import { isE32, isEmulatorBuild, readE32 } from '../formats/e32/read.js';
import { readingFile } from '../formats/input-error.js';
import { allFiles, isInstalled, type SisPackage } from '../formats/sis/package.js';
import { readSis } from '../formats/sis/read.js';
import { counted, grouped, printable } from '../formats/wording.js';
import { readHostFile } from '../formats/host-files.js';
import { systemImportStatus } from '../phone/machine.js';
import { fileNameOf } from '../services/files/paths.js';
import { formatUid, formatVersion } from '../services/installer/installed-package.js';
import { isJar } from '../services/installer/java-applications.js';
import { SUCCESS, type ExitStatus } from './exit-status.js';
import type { JavaSurvey } from './inspect-java.js';
import { checkSignatures, describeSignature, type SignatureReport } from './toolchain/signatures.js';

interface PackedFile {
  readonly target: string;
  readonly data: Uint8Array;
}

interface Import {
  readonly dll: string;
  readonly ordinal: number;
  readonly name: string;
  readonly status: ImportStatus | 'bundled';
}

interface Inspection {
  /** A bare executable has none. */
  readonly package?: { name: string; vendor: string; version: string; uid: string };
  /** Who signed it, and whether each signature holds. */
  readonly signatures: readonly SignatureReport[];
  readonly files: readonly { target: string; size: number; sha256: string }[];
  readonly emptyFiles: readonly string[];
  readonly imports: readonly Import[];
  /** If it holds Java classes. */
  readonly java?: JavaSurvey;
  readonly warnings: readonly string[];
}

const IMPORT_STATUSES = ['implemented', 'inert', 'bundled', 'missing'];

export async function inspect(file: string, { json }: { json?: boolean }): Promise<ExitStatus> {
  const bytes = readHostFile(file);
  const sis = isE32(bytes) || isJar(file, bytes) ? undefined : readingFile(file, () => readSis(bytes));
  const packed = sis ? allFiles(sis.items).filter(isInstalled) : [{ target: basename(file), data: bytes }];
  const images = packed
    .filter(({ data }) => isE32(data))
    .map(({ target, data }) => readingFile(sis ? `${file}: ${target}` : file, () => readE32(data)));
  const javaFiles = packed.filter(({ target, data }) => (sis ? /\.(jar|class)$/i.test(target) : isJar(target, data)));
  const java = javaFiles.length > 0 ? await import('./inspect-java.js') : undefined;
  const inspection: Inspection = {
    package: sis && headOf(sis),
    signatures: sis ? checkSignatures(sis) : [],
    files: packed
      .filter(({ data }) => data.length > 0)
      .map(({ target, data }) => ({
        target,
        size: data.length,
        sha256: createHash('sha256').update(data).digest('hex'),
      })),
    emptyFiles: packed.filter(({ data }) => data.length === 0).map(({ target }) => target),
    imports: await importsOf(images, packed),
    java: java && (sis ? readingFile(file, () => java.inspectJava(javaFiles)) : java.inspectJava(javaFiles)),
    warnings: packed
      .filter(({ target, data }) => /\.(exe|dll|app)$/i.test(target) && isEmulatorBuild(data))
      .map(({ target }) => `${target} is an x86 emulator build. A phone needs an ARM build.`),
  };
  console.log(json ? JSON.stringify(inspection, undefined, 2) : printable(describe(inspection)));
  return SUCCESS;
}

function headOf({ names, vendor, version, uid }: SisPackage): Inspection['package'] {
  return { name: names[0] ?? '', vendor, version: formatVersion(version), uid: formatUid(uid) };
}

async function importsOf(images: readonly E32Image[], packed: readonly PackedFile[]): Promise<Import[]> {
  const bundled = new Set(packed.map(({ target }) => fileNameOf(target).toLowerCase()));
  const imports = new Map<string, Import>();
  for (const { abi, imports: libraries } of images) {
    for (const { dll, entries } of libraries) {
      for (const { ordinal } of entries) {
        if (imports.has(`${dll} ${ordinal}`)) continue;
        const known = await systemImportStatus(abi === 'eka1' ? 'eka1/7.0s' : abi, dll, ordinal);
        const status = bundled.has(dll) ? 'bundled' : known.status;
        imports.set(`${dll} ${ordinal}`, { dll, ordinal, name: known.name, status });
      }
    }
  }
  return [...imports.values()].sort((a, b) => (a.dll === b.dll ? a.ordinal - b.ordinal : a.dll < b.dll ? -1 : 1));
}

function tally(imports: readonly Import[]): string {
  return IMPORT_STATUSES.flatMap((status) => {
    const count = imports.filter((each) => each.status === status).length;
    return count > 0 ? [`${count} ${status}`] : [];
  }).join(', ');
}

function describeJava({ classes, mainClasses, missing }: JavaSurvey): string[] {
  return [
    `${counted(classes, 'Java class', 'Java classes')} (${missing.length || 'nothing'} missing of what they use)`,
    ...mainClasses.map((name) => `  can start ${name}`),
    ...missing.map((name) => `  missing ${name}`),
  ];
}

function describe({ package: head, signatures, files, emptyFiles, imports, java, warnings }: Inspection): string {
  const everyFile = [...files, ...emptyFiles.map((target) => ({ target, size: 0 }))];
  const libraries = [...new Set(imports.map(({ dll }) => dll))].flatMap((dll) => {
    const ofDll = imports.filter((each) => each.dll === dll);
    const missing = ofDll.filter(({ status }) => status === 'missing');
    return [
      `  ${dll.padEnd(28)} ${tally(ofDll)}`,
      ...missing.map(({ ordinal, name }) => `    missing ${ordinal} ${name}`.trimEnd()),
    ];
  });
  const sections = [
    head ? [`${head.name} ${head.version}${head.vendor && `, by ${head.vendor}`} (UID ${head.uid})`] : [],
    signatures.map(describeSignature),
    [
      counted(everyFile.length, 'file'),
      ...everyFile.map(({ target, size }) => `${grouped(size).padStart(12)}  ${target}`),
    ],
    imports.length > 0 ? [`${counted(imports.length, 'import')} (${tally(imports)})`, ...libraries] : [],
    imports.some(({ status }) => status === 'missing') ? ['A missing import does no harm until it is called.'] : [],
    java ? describeJava(java) : [],
    warnings.map((warning) => `Warning: ${warning}`),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
