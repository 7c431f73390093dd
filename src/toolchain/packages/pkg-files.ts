// Parses the lines of a .pkg file that name files, and loads those files.
import { isE32, readE32Header } from '../../formats/e32/header.js';
import { readingFile } from '../../formats/input-error.js';
import { TEXT_BUTTONS } from '../../formats/sis/fields.js';
import type { EmbeddedPackage, FileOperation, SisFile } from '../../formats/sis/package.js';
import { readSis } from '../../formats/sis/read.js';
import { errorAt, reportingAt, type Place } from '../source-text.js';
import { FILE_OPTIONS, type FileOption } from './names.js';
import type { PkgTokens } from './pkg-tokens.js';

/** Gives the contents of a file as the .pkg spells it, or throws an InputError. */
export type LoadSource = (spelled: string) => Uint8Array;

export interface Source {
  spelled: string;
  place: Place;
}

export function parseSource(tokens: PkgTokens): Source {
  return { place: tokens.peek(), spelled: tokens.string() };
}

function operationOf(options: ReadonlySet<FileOption>): FileOperation {
  if (options.has('null-file')) return { kind: 'null' };
  if (options.has('text-file'))
    return { kind: 'text', buttons: TEXT_BUTTONS.find((name) => options.has(name)) ?? 'continue' };
  if (!options.has('run-file') && !options.has('mime-file')) return { kind: 'install' };
  const onRemove = options.has('on-remove') || options.has('on-both');
  const onInstall = !options.has('on-remove') || options.has('on-install');
  return { kind: 'run', onInstall, onRemove, waits: options.has('wait'), endsWithInstaller: options.has('send-end') };
}

export function loadFile(source: Source, description: Omit<SisFile, 'kind' | 'data'>, load: LoadSource): SisFile {
  return reportingAt(source.place, () => {
    const data = description.operation.kind === 'null' ? new Uint8Array() : load(source.spelled);
    const capabilities = isE32(data) ? readingFile(source.spelled, () => readE32Header(data)).capabilities : 0;
    return { kind: 'file', ...description, capabilities: capabilities || undefined, data };
  });
}

/** Parses `-"target", options`, and gives one file for each source. */
export function parseFiles(tokens: PkgTokens, sources: readonly Source[], load: LoadSource): SisFile[] {
  tokens.expect('-');
  const place = tokens.peek();
  const target = tokens.string().replaceAll('/', '\\');
  const options = new Set<FileOption>();
  let mimeType = '';
  while (tokens.accept(',')) {
    const option = tokens.keyword(FILE_OPTIONS, 'a file option such as FT, FR or FN');
    if (option === 'mime-file') mimeType = tokens.afterComma(() => tokens.string());
    options.add(option);
  }
  const operation = operationOf(options);
  const mayBeEmpty = operation.kind === 'text' || operation.kind === 'run';
  if (
    !/^[a-z!$]:\\.*[^\\]$/i.test(target) &&
    !(mayBeEmpty && target === '') &&
    !(operation.kind === 'null' && target)
  ) {
    throw errorAt(place, `"${target}" is not the path of a file on the phone, such as "!:\\sys\\bin\\app.exe"`);
  }
  return sources.map((source) =>
    loadFile(source, { target, operation, mimeType, verifyOnRestore: options.has('verify') }, load),
  );
}

/** Parses `,(uid)`, and gives one package for each source. */
export function parseEmbedded(tokens: PkgTokens, sources: readonly Source[], load: LoadSource): EmbeddedPackage[] {
  const uid = tokens.afterComma(() => tokens.uid());
  return sources.map(({ spelled, place }) => {
    const original = reportingAt(place, () => load(spelled));
    const contents = reportingAt(place, () => readingFile(spelled, () => readSis(original)));
    if (contents.uid !== uid)
      throw errorAt(place, `${spelled} has the UID 0x${contents.uid.toString(16)}, not 0x${uid.toString(16)}`);
    return { kind: 'package', package: contents, original };
  });
}
