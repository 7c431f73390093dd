// CAknButton: a text or picture that can be pressed, and that then moves on to the next of its states.
import {
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  HostState,
  inherited,
  int32,
} from '../../abi/index.js';
import { newHeapDescriptorL, pointerTo, type Task } from '../../abi/index.js';
import { contains } from '../../graphics/geometry.js';
import { EventType, PointerAction } from '../../services/display/events.js';
import { Key } from '../../ui/keys.js';
import { Button } from '../../ui/button.js';
import type { WidgetWindow } from '../../ui/widget-window.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control, ControlEvent } from '../cone/control.js';
import { doNothing } from '../cone/defaults.js';
import { currentLook, paintControl } from '../cone/widget-control.js';
import { GulIcon, loadIconL } from '../egul/icon.js';
import { GuestFont } from '../gdi/font.js';
import { TPointerEvent } from '../ws32/event.js';
import { constructFromResourceL } from './resource-reading.js';
import { attachWidget, redraw, RESOURCE_CHANGE, widgetOf } from './shown-widget.js';

const ButtonFlag = { NoFrame: 0x4, ReportOnKeyDown: 0x10 } as const;
const KAknButtonStateHasLatchedFrame = 0x1;
const ICON_ROLES = ['icon', 'dimmedIcon', 'pressedIcon', 'hoverIcon'] as const;
const ICON_POINTERS = 'CGulIcon*, CGulIcon*, CGulIcon*, CGulIcon*, TDesC16 const&, TDesC16 const&';

type Icons = readonly (GulIcon | null)[];

class ButtonState extends CBase.extend('CAknButtonState', {
  icon: ['iIcon', pointerTo(() => GulIcon)],
  dimmedIcon: ['iDimmedIcon', pointerTo(() => GulIcon)],
  pressedIcon: ['iPressedIcon', pointerTo(() => GulIcon)],
  hoverIcon: ['iHoverIcon', pointerTo(() => GulIcon)],
  text: ['iText', pointerTo(() => Des16)],
  help: ['iHelpText', pointerTo(() => Des16)],
  stateFlags: ['iFlags', int32],
}) {
  setTextL(role: 'text' | 'help', text: string): void {
    const copy = newHeapDescriptorL(this.guest, Des16, text);
    this.guest.heap.free(this[role]?.address ?? 0);
    this[role] = copy;
  }

  /** It takes the icons over. */
  constructL(icons: Icons, text: string, help: string): void {
    ICON_ROLES.forEach((role, index) => (this[role] = icons[index] ?? null));
    this.setTextL('text', text);
    this.setTextL('help', help);
  }

  /** An AVKON_BUTTON_STATE. */
  *readL(source: GuestResourceReader): Task {
    const [flags, text, help, file] = source.read(
      (reader) => [reader.i16(), reader.ltext(), reader.ltext(), reader.ltext()] as const,
    );
    this.stateFlags = flags;
    this.constructL([], text, help);
    for (const role of ICON_ROLES) {
      const [bitmap, mask] = source.read((reader) => [reader.i16(), reader.i16()]);
      if (file && bitmap >= 0) this[role] = yield* loadIconL(this.guest, { file, bitmap, mask });
    }
    source.read((reader) => reader.i32());
  }
}

const statesOf = new HostState<ButtonState[]>('CAknButton');
const helpNotes = new HostState<WidgetWindow | undefined>('CAknButton');

export class AknButton extends Control.extend('CAknButton', {
  buttonFlags: ['iFlags', int32],
  index: ['iStateIndex', int32],
  isPressed: ['iButtonPressed', int32],
}) {
  static createLC(guest: Guest, flags = 0): AknButton {
    return guest.cleanup.push(Object.assign(guest.createL(AknButton).construct(), { buttonFlags: flags }));
  }

  override construct(): this {
    statesOf.set(super.construct(), []);
    attachWidget(this, new Button(currentLook(this.guest)));
    this.state.describe = () => this.button.describe();
    return this;
  }

  get states(): ButtonState[] {
    return statesOf.of(this);
  }

  get current(): ButtonState | undefined {
    return this.states[this.index];
  }

  get currentIcon(): GulIcon | null {
    const { icon = null, dimmedIcon, pressedIcon } = this.current ?? {};
    return (this.isDimmed ? dimmedIcon : this.isPressed ? pressedIcon : icon) ?? icon;
  }

  get button(): Button {
    const { text, stateFlags = 0 } = this.current ?? {};
    return Object.assign(widgetOf<Button>(this), {
      text: text?.text ?? '',
      dimmed: this.isDimmed,
      framed: !(this.buttonFlags & ButtonFlag.NoFrame),
      pressed: this.isPressed !== 0 || (stateFlags & KAknButtonStateHasLatchedFrame) !== 0,
    });
  }

  /** In place of any that is showing. */
  showHelp(note: WidgetWindow | undefined): void {
    helpNotes.find(this)?.close();
    helpNotes.set(this, note);
  }

  addStateL(stateFlags = 0): ButtonState {
    const state = Object.assign(this.guest.createL(ButtonState), { stateFlags });
    this.states.push(state);
    return state;
  }

  /** Returns the new state's index. */
  advance(): number {
    redraw(this);
    return (this.index = (this.index + 1) % Math.max(1, this.states.length));
  }

  *actL(): Task {
    this.advance();
    yield* this.reportEventL(ControlEvent.StateChanged);
  }
}

const { method, func, declarations } = declareExports({
  CAknButton: AknButton,
  CAknButtonState: ButtonState,
  CFont: GuestFont,
  CGulIcon: GulIcon,
  TPointerEvent,
  TResourceReader: GuestResourceReader,
});

method('CAknButtonState::CAknButtonState(int)', (state, flags) => void (state.stateFlags = flags));
method('CAknButtonState::~CAknButtonState()', function* (state, guest) {
  for (const role of ICON_ROLES) yield* guest.delete(state[role]);
  for (const text of [state.text, state.help]) guest.heap.free(text?.address ?? 0);
});
method(`CAknButtonState::ConstructL(${ICON_POINTERS})`, (state, icon, dimmed, pressed, hover, text, help) =>
  state.constructL([icon, dimmed, pressed, hover], text.text, help.text),
);
method('CAknButtonState::ConstructFromResourceL(TResourceReader&)', (state, source) => state.readL(source));
method('CAknButtonState::SetFlags(int)', (state, flags) => void (state.stateFlags = flags));
method('CAknButtonState::Flags() const', (state) => state.stateFlags);
method('CAknButtonState::SetTextL(TDesC16 const&)', (state, { text }) => state.setTextL('text', text));
method('CAknButtonState::SetHelpTextL(TDesC16 const&)', (state, { text }) => state.setTextL('help', text));
method('CAknButtonState::Text() const', ({ text }, guest) => text ?? guest.runtime.area.literal(''));
method('CAknButtonState::HelpText() const', ({ help }, guest) => help ?? guest.runtime.area.literal(''));
method('CAknButtonState::HasText() const', ({ text }) => !!text?.length);
method('CAknButtonState::HasHelp() const', ({ help }) => !!help?.length);

(['Icon', 'DimmedIcon', 'PressedIcon', 'HoverIcon'] as const).forEach((name, index) => {
  const role = ICON_ROLES[index];
  method(`CAknButtonState::${name}() const`, (state: ButtonState) => state[role]);
  method(`CAknButtonState::Set${name}(CGulIcon*)`, function* (state: ButtonState, icon: GulIcon | null) {
    yield* state.guest.delete(state[role]);
    state[role] = icon;
  });
});

for (const name of ['NewL', 'NewLC'] as const) {
  const finished = (button: AknButton): AknButton => (name === 'NewL' ? button.guest.cleanup.popped(button) : button);
  func(`CAknButton::${name}()`, (guest) => {
    const button = AknButton.createLC(guest);
    button.addStateL();
    return finished(button);
  });
  func(`CAknButton::${name}(int)`, function* (resourceId, guest) {
    const button = AknButton.createLC(guest);
    yield* constructFromResourceL(button, resourceId);
    return finished(button);
  });
  func(`CAknButton::${name}(TResourceReader&)`, function* (source, guest) {
    const button = AknButton.createLC(guest);
    yield* button.callVirtual('ConstructFromResourceL', source);
    return finished(button);
  });
  func(
    `CAknButton::${name}(${ICON_POINTERS}, int, int)`,
    (icon, dimmed, pressed, hover, text, help, flags, stateFlags, guest) => {
      const button = AknButton.createLC(guest, flags);
      button.addStateL(stateFlags).constructL([icon, dimmed, pressed, hover], text.text, help.text);
      return finished(button);
    },
  );
}

method('CAknButton::CAknButton(int)', (button, flags) => void (button.construct().buttonFlags = flags));
method('CAknButton::ConstructL()', (button) => void button.addStateL());
method('CAknButton::~CAknButton()', function* (button, guest) {
  button.showHelp(undefined);
  for (const state of button.states) yield* guest.delete(state);
});
for (const name of ['ConstructL', 'AddStateL'] as const) {
  method(
    `CAknButton::${name}(${ICON_POINTERS}, int)`,
    (button, icon, dimmed, pressed, hover, text: Descriptor, help: Descriptor, flags) =>
      button.addStateL(flags).constructL([icon, dimmed, pressed, hover], text.text, help.text),
  );
}
method('CAknButton::ConstructFromResourceL(int)', constructFromResourceL);
method('CAknButton::ConstructFromResourceL(TResourceReader&)', function* (button, source) {
  const [buttonFlags, index, count] = source.read((reader) => [reader.i16(), reader.i16(), reader.i16()]);
  Object.assign(button, { buttonFlags, index });
  for (let each = 0; each < count; each++) yield* button.addStateL().readL(source);
  source.read((reader) => reader.i32());
});

method('CAknButton::State() const', (button) => button.current);
method('CAknButton::State(int) const', ({ states }, index) => states[index]);
method('CAknButton::StateIndex() const', (button) => button.index);
method('CAknButton::ChangeState(int)', (button) => button.advance());
method('CAknButton::SetCurrentState(int, int)', (button, index) => {
  if (button.states[index]) button.index = index;
  redraw(button);
});
method('CAknButton::ResetState()', (button) => void (button.isPressed = 0));
method('CAknButton::ButtonFlags() const', (button) => button.buttonFlags);
method('CAknButton::SetButtonFlags(int)', (button, flags) => void (button.buttonFlags = flags));
method('CAknButton::GetCurrentIcon() const', (button) => button.currentIcon);
method('CAknButton::GetCurrentText() const', ({ current }, guest) => current?.text ?? guest.runtime.area.literal(''));
method('CAknButton::IsDimmed() const', (button) => button.isDimmed);
method('CAknButton::SetTextFont(CFont const*)', ({ button }, font) => void (button.font = font?.font ?? button.font));
method('CAknButton::FocusChanged(TDrawNow)', redraw);

method('CAknButton::MinimumSize() -> TSize', ({ button }) => {
  const height = button.heightFor();
  return { width: height + button.font.width(button.text), height };
});
method('CAknButton::Draw(TRect const&) const', function* (control) {
  const { button, currentIcon } = control;
  button.icon = currentIcon ? yield* currentIcon.drawable() : undefined;
  paintControl(control, (canvas) => button.paint(canvas));
});

method('CAknButton::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (button, { code }, type) {
  const presses = type === EventType.Key && (code === Key.Select || code === Key.Enter) && !button.isDimmed;
  if (presses) yield* button.actL();
  return presses;
});
method('CAknButton::HandlePointerEventL(TPointerEvent const&)', function* (button, { action, position }) {
  if (button.isDimmed || (action !== PointerAction.Down && action !== PointerAction.Up)) return;
  const isReleased = button.isPressed && action === PointerAction.Up && contains(button.rect, position.x, position.y);
  button.isPressed = Number(action === PointerAction.Down);
  redraw(button);
  if (button.buttonFlags & ButtonFlag.ReportOnKeyDown ? button.isPressed : isReleased) yield* button.actL();
});

export const buttonExports = [
  declarations,
  doNothing('CAknButton', 'SizeChanged()', 'PositionChanged()', 'PrepareForFocusGainL()', 'PrepareForFocusLossL()'),
  inherited(
    'CAknButton',
    'ExtensionInterface(TUid)',
    RESOURCE_CHANGE,
    'ActivateL()',
    'MakeVisible(int)',
    'SetDimmed(int)',
  ),
].flat();
