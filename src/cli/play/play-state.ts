// All that the play page shows, as plain data.
import { counted, quoted } from '../../formats/wording.js';
import type { Rect } from '../../graphics/geometry.js';
import { describedContacts, describedLog } from '../../phone/databases.js';
import { formatDuration } from '../../phone/duration.js';
import { describeFailure } from '../../phone/guest-failure.js';
import { squeezed, type Screen } from '../../phone/screen.js';
import { itemLine, widgetLine } from '../../phone/widget-text.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import { gherkinString } from '../../testing/gherkin-text.js';
import { pngDataUrl } from '../../testing/pages/page.js';
import type { Recording } from './recording.js';

export interface TreeRow {
  readonly depth: number;
  readonly label: string;
  readonly rect?: Rect;
  /** Steps that a click can record, each with the word on its button. */
  readonly offers: readonly { readonly word: string; readonly step: string }[];
}

export interface PlayState {
  readonly device: { readonly name: string; readonly touch: boolean; readonly isCommunicator?: boolean };
  readonly screen: { readonly url: string; readonly width: number; readonly height: number };
  readonly status: string;
  readonly steps: readonly { readonly text: string; readonly failure?: string }[];
  readonly position: number;
  readonly tree: readonly TreeRow[];
  /** The text of each of the other panes, by its title. */
  readonly panes: Readonly<Record<string, string>>;
}

const MOST_LINES = 500;

export function playState(recording: Recording): PlayState {
  const { phone, lines, position } = recording;
  const { kernel, screen, symbols, busyCycles } = phone.session.driver;
  const screenshot = phone.screenshot();
  const lastOf = (all: Iterable<string>): string => [...all].slice(-MOST_LINES).join('\n');
  const ending =
    phone.appExit &&
    (phone.appExit.panic ? `panic ${phone.appExit.panic}` : `exited with reason ${phone.appExit.reason}`);
  return {
    device: phone.device,
    screen: { url: pngDataUrl(screenshot.toPng()), width: screenshot.width, height: screenshot.height },
    status: [phone.device.name, formatDuration(phone.virtualMs), counted(busyCycles, 'cycle'), ending]
      .filter(Boolean)
      .join(' · '),
    steps: recording.steps.map(({ failure }, index) => ({ text: lines[index], failure })),
    position,
    tree: treeRows(screen),
    panes: {
      Console: lastOf(phone.consoleText.split('\n')),
      'Debug log': lastOf([...phone.debugLog, ...kernel.failures.map((failure) => describeFailure(failure, symbols))]),
      Contacts: lastOf(describedContacts(kernel).lines().values()),
      'Event log': lastOf([...describedLog(kernel).lines().values()].reverse()),
    },
  };
}

function offer(word: string, sentence: (text: string) => string, text = ''): TreeRow['offers'] {
  // A step's string has no way to end in a backslash.
  return squeezed(text) === '' ? [] : [{ word, step: sentence(gherkinString(squeezed(text).replace(/\\+$/, ''))) }];
}

function seeing(text?: string): TreeRow['offers'] {
  return offer('See', (string) => `I see ${string}`, text);
}

function treeRows(screen: Screen): TreeRow[] {
  const chooser = screen.focusedChooser;
  const controls = (screen.panelControls ?? []).map((control) => JSON.stringify(control));
  function rowsOf(widget: WidgetDescription, depth: number): TreeRow[] {
    const isControl = controls.includes(JSON.stringify(widget)) && !widget.dimmed && widget.kind !== 'label';
    const isChooser = isControl || JSON.stringify(widget) === JSON.stringify(chooser);
    const sentence = (string: string): string =>
      widget.kind === 'menu' ? `I choose ${string} from the menu` : `I select ${string}`;
    const items = (widget.items ?? []).slice(0, MOST_LINES).map((item, index) => ({
      depth: depth + 1,
      label: itemLine(item, index === widget.selected),
      rect: item.rect,
      offers: [...(isChooser ? offer('Select', sentence, item.text) : []), ...(item.rect ? seeing(item.text) : [])],
    }));
    const selecting = isControl ? offer('Select', sentence, widget.heading || widget.text) : [];
    const offers = [...selecting, ...seeing(widget.text || widget.heading)];
    const own = { depth, label: widgetLine(widget), rect: widget.rect, offers };
    return [own, ...items, ...(widget.children ?? []).flatMap((child) => rowsOf(child, depth + 1))];
  }
  return [
    ...screen.inReadingOrder().flatMap((widget) => rowsOf(widget, 0)),
    ...screen.ownTexts.map((text) => ({ depth: 0, label: `text ${quoted(text)}`, offers: seeing(text) })),
  ];
}
