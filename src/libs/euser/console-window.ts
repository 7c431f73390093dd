// A console's window and keyboard. It is a kernel object so that it closes when its thread ends.
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { Request } from '../../kernel/request.js';
import { consoleTranscriptOf } from '../../services/console-transcript.js';
import type { Client } from '../../services/display/client.js';
import { EventType, type KeyEvent } from '../../services/display/events.js';
import { displayOf } from '../../services/display/instance.js';
import { WindowGroup } from '../../services/display/window-group.js';
import { TextConsole } from '../../ui/console.js';
import { lookOf } from '../../ui/look.js';
import { WidgetWindow } from '../../ui/widget-window.js';

/** A program that prints for ever must not exhaust the host's memory. */
const MAX_TRANSCRIPT_LENGTH = 16_000_000;

export class ConsoleWindow extends KernelObject {
  readonly kind = 'console';
  readonly screen: TextConsole;
  lastKey?: KeyEvent;
  private readonly client: Client;
  private readonly window: WidgetWindow;
  private reading?: Request;

  constructor(
    private readonly kernel: Kernel,
    title: string,
  ) {
    super();
    const display = displayOf(kernel);
    this.name = title;
    this.client = display.connect();
    this.screen = new TextConsole(lookOf(display), title);
    this.window = new WidgetWindow(new WindowGroup(this.client), this.screen);
  }

  /** The screen, for a change that must be painted. */
  edit(): TextConsole {
    this.window.refresh();
    return this.screen;
  }

  write(text: string): void {
    const transcript = consoleTranscriptOf(this.kernel);
    if (transcript.text.length > MAX_TRANSCRIPT_LENGTH)
      transcript.text = transcript.text.slice(MAX_TRANSCRIPT_LENGTH / 2);
    transcript.text += text.replaceAll('\r', '');
    this.edit().write(text);
  }

  /** Keys that were pressed earlier are kept, and read first. */
  read(request: Request): void {
    this.reading = request;
    while (this.client.hasEvents) {
      const { type, key } = this.client.takeEvent();
      if (type !== EventType.Key) continue;
      this.lastKey = key;
      return request.complete(KErrNone);
    }
    this.client.whenEvent(() => this.read(request));
  }

  cancelRead(): void {
    this.client.whenEvent();
    this.reading?.complete(KErrCancel);
  }

  protected override destroy(): void {
    this.client.close();
  }
}
