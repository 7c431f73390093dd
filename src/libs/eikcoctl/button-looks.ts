// How a CAknButton lays out its text and picture, and the help note that it shows when it is told to.
import { declareExports, HostState } from '../../abi/index.js';
import { rectOf } from '../../graphics/geometry.js';
import type { Button, IconSide } from '../../ui/button.js';
import { Tip } from '../../ui/popups/tip.js';
import { WidgetWindow } from '../../ui/widget-window.js';
import { ALIGNMENTS } from '../gdi/context-text.js';
import { AknButton } from './button.js';
import { TMargins8 } from './label.js';
import { redraw } from './shown-widget.js';

/** By `CAknButton::TAlignment`: centre, top, bottom, right and left. */
const SHARES_BEFORE = [0.5, 0, 1, 1, 0];
/** By `TTextAndIconAlignment`. */
const ICON_SIDES: readonly IconSide[] = ['left', 'right', 'bottom', 'top', 'behind'];

const helps = new HostState<{ dimmedText?: string }>('CAknButton');

function change(control: AknButton, changes: Partial<Button>): void {
  Object.assign(control.button, changes);
  redraw(control);
}

const { method, inert, declarations } = declareExports({ CAknButton: AknButton, TMargins8 });
export const buttonLookExports = declarations;

method('CAknButton::SetTextHorizontalAlignment(CGraphicsContext::TTextAlign)', (control, alignment) =>
  change(control, { textAlign: ALIGNMENTS[alignment] ?? 'center' }),
);
method('CAknButton::SetTextVerticalAlignment(CAknButton::TAlignment)', (control, alignment) =>
  change(control, { textDrop: SHARES_BEFORE[alignment] ?? 0.5 }),
);
for (const [name, axis] of [
  ['Horizontal', 'x'],
  ['Vertical', 'y'],
] as const) {
  method(`CAknButton::SetIcon${name}Alignment(CAknButton::TAlignment)`, (control: AknButton, alignment: number) =>
    change(control, { iconAnchor: { ...control.button.iconAnchor, [axis]: SHARES_BEFORE[alignment] ?? 0.5 } }),
  );
}
method('CAknButton::SetTextAndIconAlignment(CAknButton::TTextAndIconAlignment)', (control, alignment) =>
  change(control, { iconSide: ICON_SIDES[alignment] ?? 'left' }),
);
method('CAknButton::SetTextUnderlineStyle(TFontUnderline)', (control, isOn) =>
  change(control, { underline: isOn !== 0 }),
);
method('CAknButton::SetIconSize(TSize const&)', (control, iconSize) => change(control, { iconSize }));
method('CAknButton::SetMargins(TMargins8 const&)', (control, margins) => change(control, { margins }));

method(
  'CAknButton::SetDimmedHelpTextL(TDesC16 const&)',
  (control, { text }) => void helps.set(control, { dimmedText: text }),
);
method('CAknButton::HideHelp()', (control) => control.showHelp(undefined));

/** Above the button if there is room, and otherwise below it. */
method('CAknButton::ShowHelpL()', (control) => {
  const text = (control.isDimmed && helps.find(control)?.dimmedText) || control.current?.help?.text;
  if (!text || !control.win) return;
  const { look } = control.button;
  const tip = Object.assign(new Tip(look), { text });
  const [{ left, top, bottom }, { width, height }] = [control.screenRect, tip.size];
  const x = Math.max(0, Math.min(left, look.screen.width - width));
  tip.place(rectOf(tip.size, { x, y: top >= height ? top - height : bottom }));
  const shown = new WidgetWindow(control.coeEnv.rootWindow.group, tip);
  shown.window.update({ isTranslucent: true });
  control.showHelp(shown);
});

// The skin has one colour and one highlight, a picture keeps its shape, and only ShowHelpL brings a help note.
for (const member of [
  'SetTextColorIds(TAknsItemID const&, int)',
  'SetIconScaleMode(TScaleMode)',
  'SetHighlightRect(TRect const&)',
  'SetTooltipPosition(CAknButton::TTooltipPosition)',
  'SetHelpNoteTimeouts(int, int)',
  'EnableFeedback(int)',
  'DisablePictographs()',
]) {
  inert(`CAknButton::${member}`);
}
