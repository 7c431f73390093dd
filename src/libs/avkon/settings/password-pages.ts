// The setting pages for a password. They can ask for the old one first, and for the new one again.
import {
  type Declaration,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  int32,
  pointerTo,
  type Ref,
  type Task,
  valueStruct,
} from '../../../abi/index.js';
import { doNothing } from '../../cone/defaults.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import { textVariable } from '../../eikcoctl/editor-value.js';
import { executeLD } from '../../eikdlg/dialog-exports.js';
import { comparison } from '../../euser/text/comparisons.js';
import { NoteDialog } from '../dialogs/note-dialog.js';
import { askL } from '../dialogs/query-dialog.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { editorSubject } from './editor-pages.js';
import { pageConstructors } from './page-exports.js';
import { PageEvent, type PageOptions, SettingPage, type Subject } from './page.js';

const ECaseInsensitive = 1;
const ELongTimeout = 3_000_000;
const MODE = 'CAknPasswordSettingPage::TAknPasswordMatchingMode';

/** By class: the type of its editor, and how long a password its confirmations take unless it is told. */
const KINDS = { Alpha: [ControlType.SecretEditor, 12], Numeric: [ControlType.NumericSecretEditor, 4] } as const;

type PasswordKind = keyof typeof KINDS;

const SAknConfirmationResource = valueStruct({ query: int32, successNote: int32, failureNote: int32 });

class PasswordPage extends SettingPage.extend('CAknPasswordSettingPage', {
  newPassword: ['iNewPassword', pointerTo(() => Des16)],
  oldPassword: ['iOldPassword', pointerTo(() => Des16)],
  oldConfirmation: ['iOldPasswordConfirmationResourceId', int32],
  newConfirmation: ['iNewPasswordConfirmationResourceId', int32],
  matchingMode: ['iMatchingMode', int32],
  maxLength: ['iMaxPasswordLength', int32],
}) {
  /** The base class is of no kind, and has no subject. The editor always starts empty. */
  subjectFor(kind: PasswordKind | undefined, newPassword: Descriptor, oldPassword: Descriptor): Subject | undefined {
    Object.assign(this, { newPassword, oldPassword, maxLength: kind ? KINDS[kind][1] : 0 });
    const empty = { value: '', maxLength: newPassword.maxLength };
    return kind && editorSubject(KINDS[kind][0], textVariable(newPassword), 0, empty);
  }

  /** An AVKON_PASSWORD_CONFIRMATION. */
  readConfirmation(id: number): Record<'query' | 'successNote' | 'failureNote', number> {
    const [query, successNote, failureNote] = this.coeEnv.resources.parse(id, (reader) =>
      reader.repeat(3, () => reader.i32()),
    );
    return { query, successNote, failureNote };
  }

  /** Asks once. Returns whether the user gave the password. */
  *confirmL(
    password: Descriptor,
    id: number,
    mode: number,
    tries: Pick<Ref<number>, 'value'> = { value: 0 },
  ): Task<boolean> {
    const { guest } = this;
    const { query, successNote, failureNote } = this.readConfirmation(id);
    const answer = { value: '', maxLength: this.maxLength };
    tries.value = 0;
    if (query === 0 || !(yield* askL(guest, query, answer))) return false;
    tries.value = 1;
    const matches = (yield* this.callVirtual('ComparePasswords', password, answer.value, mode)) === 0;
    const note = matches ? successNote : failureNote;
    if (note !== 0) yield* executeLD(guest.createL(NoteDialog).constructNote(0, 0, ELongTimeout), note);
    return matches;
  }
}

export function createPasswordPageL(
  guest: Guest,
  kind: PasswordKind,
  options: PageOptions,
  newPassword: Descriptor,
  oldPassword: Descriptor,
): SettingPage {
  const page = guest.createL(PasswordPage.extend(`CAkn${kind}PasswordSettingPage`));
  return page.constructPage(options, page.subjectFor(kind, newPassword, oldPassword));
}

const { method, declarations } = declareExports({
  CAknAlphaPasswordSettingPage: PasswordPage,
  CAknNumericPasswordSettingPage: PasswordPage,
  CAknPasswordSettingPage: PasswordPage,
  SAknConfirmationResource,
});

const PAGE = 'CAknPasswordSettingPage';

method(`${PAGE}::NewPassword() const`, (page) => page.newPassword);
method(`${PAGE}::OldPassword() const`, (page) => page.oldPassword);
method(`${PAGE}::SetMatchingMode(${MODE})`, (page, mode) => void (page.matchingMode = mode));
method(`${PAGE}::MatchingMode()`, (page) => page.matchingMode);
method(`${PAGE}::SetMaxPasswordLength(int)`, (page, length) => void (page.maxLength = length));
method(`${PAGE}::MaxPasswordLength() const`, (page) => page.maxLength);

for (const [age, field] of [
  ['Old', 'oldConfirmation'],
  ['New', 'newConfirmation'],
] as const) {
  method(
    `${PAGE}::Set${age}PasswordConfirmationResourceId(int)`,
    (page: PasswordPage, id: number) => void (page[field] = id),
  );
  method(`${PAGE}::${age}PasswordConfirmationResourceId() const`, (page: PasswordPage) => page[field]);
  method(
    `${PAGE}::Execute${age}PasswordConfirmationL(TDesC16 const&, int)`,
    function* (page: PasswordPage, password: Descriptor, id: number) {
      return id === 0 || (yield* page.confirmL(password, id, page.matchingMode));
    },
  );
}

method(`${PAGE}::DoPasswordConfirmationL(TDesC16 const&, int, ${MODE}, int&)`, (page, password, id, mode, tries) =>
  page.confirmL(password, id, mode, tries),
);
method(
  `${PAGE}::ReadConfirmationResourceL(int, SAknConfirmationResource&)`,
  (page, id, result) => void (result.value = page.readConfirmation(id)),
);
method(`${PAGE}::PostDisplayCheckL()`, (page) =>
  page.callVirtual('ExecuteOldPasswordConfirmationL', page.oldPassword, page.oldConfirmation),
);
method(`${PAGE}::OkToExitL(int)`, function* (page, accepts) {
  if (!accepts) return true;
  if (page.newConfirmation !== 0) yield* page.callVirtual('UpdateTextL');
  return yield* page.callVirtual('ExecuteNewPasswordConfirmationL', page.newPassword, page.newConfirmation);
});
method(`${PAGE}::AcceptSettingL()`, (page) => page.callVirtual('UpdateTextL'));
method(`${PAGE}::UpdateSettingL()`, function* (page) {
  if (page.page.isValid) yield* page.callVirtual('UpdateTextL');
  yield* page.reportL(PageEvent.Changed);
});

// Only letters have cases, so only the page for them looks at the mode.
const compare = (one: Descriptor, other: Descriptor, folds: boolean): number =>
  comparison(folds ? 'F' : '', one.unitSize).compare(one.text, other.text);
const COMPARE = `ComparePasswords(TDesC16 const&, TDesC16 const&, ${MODE}) const`;

method(`${PAGE}::${COMPARE}`, (_page, one, other) => compare(one, other, false));
method(`CAknAlphaPasswordSettingPage::${COMPARE}`, (_page, one, other, mode) =>
  compare(one, other, mode === ECaseInsensitive),
);

for (const kind of ['Alpha', 'Numeric'] as const) {
  method(`CAkn${kind}PasswordSettingPage::${kind}PasswordEditor()`, (page: PasswordPage) => page.editorOrNull);
  method(`CAkn${kind}PasswordSettingPage::UpdateTextL()`, (page: PasswordPage) => page.page.subject.store(page));
}

function constructorsOf(kind?: PasswordKind): Declaration[] {
  return pageConstructors(
    `CAkn${kind ?? ''}PasswordSettingPage`,
    'TDes16&, TDesC16 const&',
    (page, newPassword: Descriptor, oldPassword: Descriptor) =>
      page.as(PasswordPage).subjectFor(kind, newPassword, oldPassword),
  );
}

export const passwordPageExports = withPlainOverrides(
  [
    declarations,
    constructorsOf(),
    constructorsOf('Alpha'),
    constructorsOf('Numeric'),
    doNothing(PAGE, 'PostDisplayInitL()'),
  ].flat(),
  PAGE,
  'CAknAlphaPasswordSettingPage',
  'CAknNumericPasswordSettingPage',
);
