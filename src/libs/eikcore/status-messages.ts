// CEikonEnv's InfoMsg and BusyMsgL: a line in a corner of the screen that takes no keys.
import { declareExports, type VarArgs } from '../../abi/index.js';
import { rectAt, shrunk } from '../../graphics/geometry.js';
import type { Timer } from '../../kernel/clock.js';
import { Leave } from '../../kernel/failures.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Canvas } from '../../ui/canvas.js';
import type { Look } from '../../ui/look.js';
import { COLORS } from '../../ui/skin/colors.js';
import { WidgetWindow } from '../../ui/widget-window.js';
import { Widget } from '../../ui/widget.js';
import { KLeaveWithoutAlert } from '../bafl/scheduler.js';
import { currentLook } from '../cone/widget-control.js';
import { formatText } from '../euser/text/format-directives.js';
import { EikonEnv } from './eikon-env.js';

type Kind = 'info' | 'busy';

const INFO_DURATION = 2_000_000;
const ABOVE_OWN_WINDOWS = 100;

class Strip extends Widget {
  constructor(
    look: Look,
    private readonly text: string,
    kind: Kind,
  ) {
    super(look);
    const { screen, gap, fontSizes, mainPane } = look;
    const width = Math.min(screen.width, look.font('small').width(text) + 2 * gap);
    const height = fontSizes.small + 2 * gap;
    this.rect =
      kind === 'info'
        ? rectAt(screen.width - width, 0, width, height)
        : rectAt(0, mainPane.bottom - height, width, height);
  }

  paint(canvas: Canvas): void {
    canvas.fill(this.rect, COLORS.text);
    canvas.text(this.text, shrunk(this.rect, this.look.gap, 0), { font: 'small', color: COLORS.navigationText });
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'label', rect: this.rect, text: this.text }];
  }
}

export class StatusMessages {
  private readonly windows = new Map<Kind, WidgetWindow>();
  private readonly timers = new Map<Kind, Timer>();

  constructor(private readonly env: EikonEnv) {}

  info(text: string, duration: number = INFO_DURATION): void {
    this.show('info', text);
    this.after('info', duration, () => this.hide('info'));
  }

  busy(text: string, delay: number = 0): void {
    this.hide('busy');
    if (delay > 0) this.after('busy', delay, () => this.show('busy', text));
    else this.show('busy', text);
  }

  hide(kind: Kind): void {
    this.timers.get(kind)?.cancel();
    this.windows.get(kind)?.close();
  }

  close(): void {
    this.hide('info');
    this.hide('busy');
  }

  private show(kind: Kind, text: string): void {
    const { guest, rootWindow } = this.env;
    this.hide(kind);
    const shown = new WidgetWindow(rootWindow.group, new Strip(currentLook(guest), text, kind));
    shown.window.setOrdinalPosition(0, ABOVE_OWN_WINDOWS);
    this.windows.set(kind, shown);
  }

  /** A timer fires with any process running, or after this one has ended. */
  private after(kind: Kind, delay: number, action: () => void): void {
    const { kernel, process } = this.env.guest;
    this.timers.set(
      kind,
      kernel.clock.after(delay, () => process.exit ?? kernel.addressSpace.within(process.mapping, action)),
    );
  }
}

function messagesOf(env: EikonEnv): StatusMessages {
  return (env.eikon.messages ??= new StatusMessages(env));
}

function showFormatted(env: EikonEnv, id: number, values: VarArgs, duration?: number): void {
  messagesOf(env).info(formatText(env.resources.text(id), values, 2), duration);
}

const { method, inert, declarations } = declareExports({ CEikonEnv: EikonEnv });
export const statusMessageExports = declarations;

const TIME = 'TTimeIntervalMicroSeconds32';

method('CEikonEnv::InfoMsg(TDesC16 const&)', (env, { text }) => messagesOf(env).info(text));
method('CEikonEnv::InfoMsgWithAlignment(TGulAlignment, TDesC16 const&)', (env, _corner, { text }) =>
  messagesOf(env).info(text),
);
method(`CEikonEnv::InfoMsgWithDuration(TDesC16 const&, ${TIME})`, (env, { text }, time) =>
  messagesOf(env).info(text, time),
);
method(
  `CEikonEnv::InfoMsgWithAlignmentAndDuration(TGulAlignment, TDesC16 const&, ${TIME})`,
  (env, _corner, { text }, time) => messagesOf(env).info(text, time),
);

for (const rest of ['...', 'std::__va_list'] as const) {
  method(`CEikonEnv::InfoMsg(int, ${rest})`, (env, id, values) => showFormatted(env, id, values));
  method(`CEikonEnv::InfoMsgWithAlignment(TGulAlignment, int, ${rest})`, (env, _corner, id, values) =>
    showFormatted(env, id, values),
  );
  method(`CEikonEnv::InfoMsgWithDuration(int, ${TIME}, ${rest})`, (env, id, time, values) =>
    showFormatted(env, id, values, time),
  );
  method(
    `CEikonEnv::InfoMsgWithAlignmentAndDuration(TGulAlignment, int, ${TIME}, ${rest})`,
    (env, _corner, id, time, values) => showFormatted(env, id, values, time),
  );
}

method('CEikonEnv::LeaveWithInfoMsg(int, ...)', (env, id, values) => {
  if (id !== 0) showFormatted(env, id, values);
  throw new Leave(KLeaveWithoutAlert);
});

method('CEikonEnv::InfoMsgCancel()', (env) => messagesOf(env).hide('info'));
method('CEikonEnv::BusyMsgCancel()', (env) => messagesOf(env).hide('busy'));
method('CEikonEnv::BusyMsgL(TDesC16 const&)', (env, { text }) => messagesOf(env).busy(text));
method('CEikonEnv::BusyMsgL(TDesC16 const&, TGulAlignment)', (env, { text }) => messagesOf(env).busy(text));
method(`CEikonEnv::BusyMsgL(TDesC16 const&, ${TIME})`, (env, { text }, delay) => messagesOf(env).busy(text, delay));
method(`CEikonEnv::BusyMsgL(TDesC16 const&, TGulAlignment, ${TIME})`, (env, { text }, _corner, delay) =>
  messagesOf(env).busy(text, delay),
);
method('CEikonEnv::BusyMsgL(int)', (env, id) => messagesOf(env).busy(env.resources.text(id)));
method(`CEikonEnv::BusyMsgL(int, ${TIME})`, (env, id, delay) => messagesOf(env).busy(env.resources.text(id), delay));
// They show only in a debug build of the system.
inert('CEikonEnv::VerboseInfoMsg(TDesC16 const&)');
inert('CEikonEnv::SetVerboseInfoReporting(int)');
