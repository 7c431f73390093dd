// The play page: the phone, what is inside it, and the scenario so far.
import { box, brand, button, element, filled, serverCalls, showErrors } from '../../testing/pages/browser.js';
import { Handset } from './handset.browser.js';
import type { PlayState, TreeRow } from './play-state.js';
import type { PlayCalls } from './play.js';

const TICK_MS = 100;
const INDENT_PIXELS = 16;

const call = serverCalls<PlayCalls>();

class PlayPage {
  private state?: PlayState;
  private pane?: string;
  private isClockRunning = false;
  /** Requests go one after another, so that keys arrive in the order in which they were pressed. */
  private queue: Promise<unknown> = Promise.resolve();

  private readonly handset = new Handset({
    press: (key) => this.send(() => call('press', key)),
    tap: (x, y) => this.record(`I tap at ${x}, ${y}`),
  });
  private readonly status = element('span', { className: 'muted grow', role: 'status' });
  private readonly clock = button('Run the clock', () => this.toggleClock());
  private readonly tree = box('scrolls tree');
  private readonly tabs = box('choices');
  private readonly paneText = element('pre', { className: 'scrolls' });
  private readonly steps = element('ol', { className: 'scrolls steps', ariaLabel: 'Steps' });
  private readonly name = element('input', { type: 'text', className: 'grow', placeholder: 'Name this scenario' });
  private readonly sentence = element('input', { type: 'text', className: 'grow', placeholder: 'Add any step' });
  private readonly notice = element('span', { className: 'muted grow' });

  async start(): Promise<void> {
    document.body.append(
      element(
        'header',
        { className: 'bar' },
        brand('play'),
        this.status,
        button('Wait 1 s', () => this.send(() => call('wait', 1000))),
        this.clock,
      ),
      element('aside', {}, this.handset.root, this.handset.hint),
      element('section', {}, box('bar caption', 'Control tree'), this.tree, box('bar', this.tabs), this.paneText),
      await this.scenarioSection(),
    );
    addEventListener('keydown', (event) => this.onKey(event));
    // A button that kept the focus after a click would take the phone's Enter.
    addEventListener(
      'click',
      ({ detail, target }) => detail > 0 && target instanceof HTMLButtonElement && target.blur(),
    );
    await this.send(() => call('state'));
  }

  private async scenarioSection(): Promise<HTMLElement> {
    const examples = (await call('examples')).map((value) => element('option', { value }));
    this.sentence.setAttribute('list', 'examples');
    const form = element(
      'form',
      { className: 'bar' },
      this.sentence,
      element('datalist', { id: 'examples' }, ...examples),
      element('button', {}, 'Add'),
    );
    form.onsubmit = async (event) => {
      event.preventDefault();
      await this.record(this.sentence.value);
      this.sentence.value = '';
      this.sentence.blur();
    };
    const checks = box(
      'bar',
      button('Check the screen…', () => this.startSentence('the screen matches ""')),
      button('Check the tree…', () => this.startSentence('the control tree matches ""')),
      this.notice,
      button('Undo', () => this.send(() => call('undo'))),
    );
    const heading = box(
      'bar',
      this.name,
      button('Copy', () => this.copy()),
      button('Save', () => this.save(), 'primary'),
    );
    return element('section', {}, heading, this.steps, checks, form);
  }

  private onKey(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const isForPage =
      target instanceof HTMLInputElement || (target instanceof HTMLButtonElement && /^(Enter| )$/.test(key));
    const phoneKey =
      this.handset.shortcutFor(key) ?? (/^[\d*#]$/.test(key) && event.code.startsWith('Numpad') ? key : undefined);
    if (isForPage || ctrlKey || metaKey || altKey || (!phoneKey && key.length > 1)) return;
    event.preventDefault();
    void this.send(() => (phoneKey ? call('press', phoneKey) : call('type', key)));
  }

  private startSentence(text: string): void {
    this.sentence.value = text;
    this.sentence.focus();
    this.sentence.setSelectionRange(text.length - 1, text.length - 1);
  }

  private record(sentence: string): Promise<void> {
    return this.send(() => call('step', sentence));
  }

  private async send(request: () => Promise<PlayState>): Promise<void> {
    const reply = this.queue.then(request);
    this.queue = reply.catch(() => this.setClock(false));
    this.render(await reply);
  }

  private setClock(running: boolean): void {
    this.isClockRunning = running;
    this.clock.textContent = running ? 'Stop the clock' : 'Run the clock';
    this.clock.classList.toggle('primary', running);
  }

  private async toggleClock(): Promise<void> {
    this.setClock(!this.isClockRunning);
    while (this.isClockRunning) {
      await Promise.all([
        this.send(() => call('wait', TICK_MS)),
        new Promise((resolve) => setTimeout(resolve, TICK_MS)),
      ]);
    }
  }

  private async copy(): Promise<void> {
    await this.queue;
    await navigator.clipboard.writeText(await call('feature', this.name.value));
    this.notice.textContent = 'Copied';
  }

  private async save(): Promise<void> {
    await this.queue;
    this.notice.textContent = `Saved ${await call('save', this.name.value)}`;
  }

  private render(state: PlayState): void {
    const previous = this.state;
    const changed = (part: keyof PlayState): boolean =>
      JSON.stringify(previous?.[part]) !== JSON.stringify(state[part]);
    this.state = state;
    this.status.textContent = state.status;
    this.notice.textContent = '';
    this.handset.show(state);
    // While the clock runs, a button that was rebuilt under the pointer would lose its click.
    if (changed('tree')) {
      this.handset.point(undefined);
      filled(this.tree, ...state.tree.map((row) => this.treeRow(row)));
    }
    if (changed('panes')) this.showPane(this.pane);
    if (changed('steps') || changed('position')) this.renderSteps(state);
  }

  private treeRow({ depth, label, rect, offers }: TreeRow): HTMLElement {
    const buttons = offers.map(({ word, step }) =>
      Object.assign(
        button(word, () => this.record(step)),
        { title: step },
      ),
    );
    const row = box('row', element('code', { className: 'grow' }, label), ...buttons);
    row.style.marginLeft = `${depth * INDENT_PIXELS}px`;
    row.onmouseenter = () => this.handset.point(rect);
    row.onmouseleave = () => this.handset.point(undefined);
    return row;
  }

  /** Until the user chooses one, the first that has something to show. */
  private showPane(chosen: string | undefined): void {
    const { panes } = this.state!;
    const titles = Object.keys(panes);
    const shown = chosen ?? titles.find((title) => panes[title] !== '') ?? titles[0];
    this.pane = chosen;
    filled(
      this.tabs,
      ...titles.map((title) =>
        Object.assign(
          button(title, () => this.showPane(title)),
          { ariaPressed: String(title === shown) },
        ),
      ),
    );
    filled(this.paneText, panes[shown] || element('span', { className: 'muted' }, 'Nothing yet.'));
    this.paneText.scrollTop = this.paneText.scrollHeight;
  }

  private renderSteps({ steps, position }: PlayState): void {
    const rows = steps.map(({ text, failure }, index) => {
      const [keyword] = text.split(' ');
      const goBack = (): Promise<void> => {
        this.setClock(false);
        return this.send(() => call('seek', index + 1));
      };
      return element(
        'li',
        { className: index < position ? '' : 'later', ariaCurrent: String(index === position - 1) },
        element(
          'button',
          { title: 'Show the phone after this step', onclick: goBack },
          element('b', {}, keyword),
          text.slice(keyword.length),
        ),
        failure !== undefined && element('pre', { className: 'message' }, failure),
      );
    });
    filled(this.steps, ...rows);
    rows[position - 1]?.scrollIntoView({ block: 'nearest' });
  }
}

showErrors();
await new PlayPage().start();
