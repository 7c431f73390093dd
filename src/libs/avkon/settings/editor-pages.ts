// The setting pages that have an editor: for a text, a number, a password, a time, a slider or a volume.
import { declareExports, type Descriptor, Ref } from '../../../abi/index.js';
import { required } from '../../cone/panics.js';
import { plainEditorResource } from '../../cone/system-resources/dialogs.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import {
  type EditorValue,
  loadEditor,
  textVariable,
  valueEditors,
  type Variable,
} from '../../eikcoctl/editor-value.js';
import { constructFromResourceL } from '../../eikcoctl/resource-reading.js';
import { lodgeL, redraw } from '../../eikcoctl/shown-widget.js';
import { newStockControlL } from '../../eikcoctl/stock-controls.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { type PageOptions, SettingPage, type Subject } from './page.js';

/** `EZeroLengthAllowed` of a text page, and `EEmptyValueAllowed` of an integer page. */
const ALLOWS_EMPTY = 0x1;
const ECaseInsensitive = 1;

/** By class: the type of its editor, the function that returns that, and what its constructors end with. */
export const EDITOR_PAGES = {
  Text: [ControlType.Edwin, '', 'TDes16&, int'],
  Integer: [ControlType.IntegerEdwin, 'IntegerEditorControl', 'int&, int'],
  AlphaPassword: [ControlType.SecretEditor, 'AlphaPasswordEditor', 'TDes16&, TDesC16 const&'],
  NumericPassword: [ControlType.NumericSecretEditor, 'NumericPasswordEditor', 'TDes16&, TDesC16 const&'],
  Time: [ControlType.TimeEditor, 'TimeEditor', 'TTime&'],
  Date: [ControlType.DateEditor, 'DateEditor', 'TTime&'],
  Duration: [ControlType.DurationEditor, 'DurationEditor', 'TTimeIntervalSeconds&'],
  Slider: [ControlType.Slider, 'SliderControl', 'int&'],
  Volume: [ControlType.VolumeControl, 'VolumeControl', 'int&'],
} as const;

export type EditorPageName = keyof typeof EDITOR_PAGES;

export function editorSubject(name: EditorPageName, variable: Variable, flags = 0): Subject {
  const [type] = EDITOR_PAGES[name];
  let original: EditorValue | undefined;
  const isPassword = name.endsWith('Password');
  return {
    *createEditorL(page) {
      const editor = (page.editorOrNull = (yield* newStockControlL(page.guest, type))!);
      yield* lodgeL(editor, page);
      yield* constructFromResourceL(
        editor,
        page.editorResource || required(plainEditorResource(type), 'the setting page names no resource for its editor'),
      );
      original = variable.value;
      loadEditor(editor, isPassword ? { value: '', maxLength: variable.maxLength } : variable);
    },
    store: ({ editor }) => void (variable.value = valueEditors.of(editor).value),
    restore: () => void (variable.value = original ?? variable.value),
    isValid: ({ editor }) => (flags & ALLOWS_EMPTY) !== 0 || valueEditors.of(editor).isComplete,
  };
}

/** Both constructors of a page, whose parameters end with `tail`. `subjectOf` gets those. */
export function pageConstructors<Tail extends unknown[]>(
  className: string,
  tail: string,
  subjectOf: (...tail: Tail) => Subject,
  types = {},
): ReturnType<typeof withPlainOverrides> {
  const { method, declarations } = declareExports({ ...types, [className]: SettingPage });
  const declare = method as (signature: string, run: (page: SettingPage, ...values: never[]) => unknown) => void;
  const name = `${className}::${className}`;
  declare(`${name}(int, ${tail})`, (page, resourceId: number, ...rest: unknown[]) =>
    page.constructPage({ resourceId }, subjectOf(...(rest as Tail))),
  );
  declare(
    `${name}(TDesC16 const*, int, int, int, int, ${tail})`,
    (
      page,
      title: Descriptor | null,
      number: number,
      controlType: number,
      editorResource: number,
      resourceId: number,
      ...rest: unknown[]
    ) => {
      const options: PageOptions = { title: title?.text, number, controlType, editorResource, resourceId };
      return page.constructPage(options, subjectOf(...(rest as Tail)));
    },
  );
  return [...declarations];
}

const { method, declarations } = declareExports({
  CAknEdwinSettingPage: SettingPage,
  CAknMfneSettingPage: SettingPage,
  CAknPasswordSettingPage: SettingPage,
});

method('CAknEdwinSettingPage::TextControl()', (page) => page.editorOrNull);
method('CAknMfneSettingPage::Mfne() const', (page) => page.editorOrNull);
method(
  'CAknPasswordSettingPage::ComparePasswords(TDesC16 const&, TDesC16 const&, CAknPasswordSettingPage::TAknPasswordMatchingMode) const',
  (_page, one, other, mode) =>
    Number(mode === ECaseInsensitive ? one.text.toLowerCase() !== other.text.toLowerCase() : one.text !== other.text),
);

export const editorPageExports = [
  withPlainOverrides(declarations, 'CAknEdwinSettingPage', 'CAknMfneSettingPage', 'CAknPasswordSettingPage'),
  ...Object.entries(EDITOR_PAGES).map(([name, [, getter, tail]]) => {
    const className = `CAkn${name}SettingPage` as 'CAknTimeSettingPage';
    const own = declareExports({ [className]: SettingPage } as Record<typeof className, typeof SettingPage>);
    if (getter) own.method(`${className}::${getter as 'TimeEditor'}()`, (page) => page.editorOrNull);
    if (tail.startsWith('TDes16&')) own.method(`${className}::UpdateTextL()`, (page) => page.page.subject?.store(page));
    if (name === 'Text' || name === 'Integer') own.method(`${className}::SizeChanged()`, redraw);
    const constructors = pageConstructors(className, tail, (data: Descriptor | Ref<number>, flags: unknown) =>
      editorSubject(
        name as EditorPageName,
        data instanceof Ref ? data : textVariable(data),
        typeof flags === 'number' ? flags : 0,
      ),
    );
    return withPlainOverrides([...own.declarations, ...constructors], className);
  }),
].flat();
