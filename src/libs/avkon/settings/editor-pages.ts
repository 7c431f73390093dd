// The setting pages that have an editor: for a text, a number, a time, an internet address, a slider or a volume.
import { type Declaration, declareExports, Descriptor, type Guest, type Ref } from '../../../abi/index.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import {
  type EditorValue,
  loadEditor,
  textVariable,
  valueEditors,
  type Variable,
} from '../../eikcoctl/editor-value.js';
import { InetAddress } from '../../insock/address.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { pageConstructors } from './page-exports.js';
import { createStockEditorL, type PageOptions, SettingPage, type Subject } from './page.js';

/** `EZeroLengthAllowed` of a text page, and `EEmptyValueAllowed` of an integer page. */
const ALLOWS_EMPTY = 0x1;

/** By class: the type of its editor, the function that returns that, and what its constructors end with. */
const EDITOR_PAGES = {
  Text: [ControlType.Edwin, '', 'TDes16&, int'],
  Integer: [ControlType.IntegerEdwin, 'IntegerEditorControl', 'int&, int'],
  Time: [ControlType.TimeEditor, 'TimeEditor', 'TTime&'],
  Date: [ControlType.DateEditor, 'DateEditor', 'TTime&'],
  Duration: [ControlType.DurationEditor, 'DurationEditor', 'TTimeIntervalSeconds&'],
  TimeOffset: [ControlType.TimeOffsetEditor, 'TimeOffsetEditor', 'TTimeIntervalSeconds&'],
  IpField: [ControlType.IpFieldEditor, 'IpFieldEditor', 'TInetAddr&'],
  Slider: [ControlType.Slider, 'SliderControl', 'int&'],
  Volume: [ControlType.VolumeControl, 'VolumeControl', 'int&'],
} as const;

export type EditorPageName = keyof typeof EDITOR_PAGES;

/** `shown` is what the editor starts with. */
export function editorSubject(type: number, variable: Variable, flags = 0, shown: Variable = variable): Subject {
  let original: EditorValue | undefined;
  return {
    *createEditorL(page) {
      loadEditor(yield* createStockEditorL(page, type), shown);
      original = variable.value;
    },
    store: ({ editor }) => void (variable.value = valueEditors.of(editor).value),
    restore: () => void (variable.value = original ?? variable.value),
    isValid: ({ editor }) => (flags & ALLOWS_EMPTY) !== 0 || valueEditors.of(editor).isComplete,
  };
}

/** A page that the system shows for its own purposes. */
export function createEditorPageL(
  guest: Guest,
  name: EditorPageName,
  options: PageOptions,
  variable: Variable,
  flags = 0,
): SettingPage {
  const subject = editorSubject(EDITOR_PAGES[name][0], variable, flags);
  return guest.createL(SettingPage.extend(`CAkn${name}SettingPage`)).constructPage(options, subject);
}

function pageExports(name: string, [type, getter, tail]: (typeof EDITOR_PAGES)[EditorPageName]): Declaration[] {
  const className = `CAkn${name}SettingPage` as 'CAknTimeSettingPage';
  const own = declareExports({ [className]: SettingPage } as Record<typeof className, typeof SettingPage>);
  if (getter) own.method(`${className}::${getter as 'TimeEditor'}()`, (page) => page.editorOrNull);
  if (name === 'Text') own.method(`${className}::UpdateTextL()`, (page) => page.page.subject.store(page));
  if (name === 'Text' || name === 'Integer') own.method(`${className}::SizeChanged()`, (page) => page.placeEditor());
  const subjectOf = (_page: SettingPage, data: Descriptor | Ref<number> | InetAddress, flags: unknown): Subject =>
    editorSubject(type, data instanceof Descriptor ? textVariable(data) : data, typeof flags === 'number' ? flags : 0);
  const constructors = pageConstructors(className, tail, subjectOf, { TInetAddr: InetAddress });
  return withPlainOverrides([...own.declarations, ...constructors], className);
}

const { method, declarations } = declareExports({
  CAknEdwinSettingPage: SettingPage,
  CAknMfneSettingPage: SettingPage,
});

method('CAknEdwinSettingPage::TextControl()', (page) => page.editorOrNull);
method('CAknMfneSettingPage::Mfne() const', (page) => page.editorOrNull);

const BASES = ['CAknEdwinSettingPage', 'CAknMfneSettingPage'];

export const editorPageExports = [
  withPlainOverrides([...declarations, ...BASES.flatMap((name) => pageConstructors(name))], ...BASES),
  ...Object.entries(EDITOR_PAGES).map(([name, facts]) => pageExports(name, facts)),
].flat();
