// The review page: a list of goldens, one comparison at a time, and a key for everything.
import { box, brand, button, element, filled, serverCalls, showErrors } from '../pages/browser.js';
import type { Comparison, ReviewCalls } from './review-site.js';
import type { Decision, ReviewItem } from './review.js';
import { renderView, VIEWS, type View } from './views.browser.js';

const ZOOMS = [1, 2, 3, 4, 6, 8, 12, 16];
const GROUPS = ['conflict', 'changed', 'new', 'obsolete'] as const;
const SLIDER_STEP = 5;
/** Room around the pictures, for the padding of the stage and the captions. */
const STAGE_MARGIN = 96;
const SIDE_BY_SIDE = 3;

const call = serverCalls<ReviewCalls>();

class ReviewPage {
  private items: ReviewItem[] = [];
  private index = 0;
  private comparison?: Comparison;
  private view: View = VIEWS[0];
  /** Until the user chooses, the largest at which the pictures fit. */
  private chosenZoom?: number;
  private readonly header = element('header', { className: 'bar' });
  private readonly list = element('nav');
  private readonly title = box('bar');
  private readonly tools = box('bar');
  private readonly stage = box('stage');

  private readonly keys: Record<string, () => unknown> = {
    j: () => this.open(this.index + 1),
    k: () => this.open(this.index - 1),
    ArrowDown: () => this.open(this.index + 1),
    ArrowUp: () => this.open(this.index - 1),
    ArrowLeft: () => this.slide(-SLIDER_STEP),
    ArrowRight: () => this.slide(SLIDER_STEP),
    a: () => this.decide('approved'),
    r: () => this.decide('rejected'),
    u: () => this.decide('undecided'),
    '+': () => this.zoomBy(1),
    '=': () => this.zoomBy(1),
    '-': () => this.zoomBy(-1),
    ...Object.fromEntries(VIEWS.map((view, index) => [index + 1, () => this.show(view)])),
  };

  async start(): Promise<void> {
    document.body.append(this.header, this.list, element('main', {}, this.title, this.tools, this.stage));
    addEventListener('keydown', (event) => {
      const action = this.keys[event.key];
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    });
    this.accept(await call('items'));
    await this.open(0);
  }

  private accept(items: readonly ReviewItem[]): void {
    this.items = GROUPS.flatMap((status) => items.filter((item) => item.status === status));
  }

  private async open(index: number): Promise<void> {
    if (!this.items[index]) return;
    this.index = index;
    this.comparison = undefined;
    this.renderList();
    this.renderTitle(this.items[index]);
    try {
      const comparison = await call('compare', this.items[index].path);
      if (this.index === index) this.comparison = comparison;
    } finally {
      this.render();
    }
  }

  private async decide(decision: Decision): Promise<void> {
    // A key that is held down must not approve what has not been shown.
    if (decision === 'approved' && !this.comparison) return;
    this.accept(await call('decide', { path: this.items[this.index].path, decision }));
    const next = this.items.findIndex((item, index) => index > this.index && item.decision === 'undecided');
    if (decision !== 'undecided' && next >= 0) await this.open(next);
    else this.render();
  }

  private get approvable(): ReviewItem[] {
    return this.items.filter(({ status, decision }) => decision === 'undecided' && /changed|new/.test(status));
  }

  private async approveAll(): Promise<void> {
    for (const { path } of this.approvable) this.accept(await call('decide', { path, decision: 'approved' }));
    this.render();
  }

  private show(view: View): void {
    this.view = view;
    this.render();
  }

  private slide(percent: number): void {
    const handle = this.stage.querySelector('input');
    if (!handle) return;
    handle.valueAsNumber += percent;
    handle.dispatchEvent(new Event('input'));
  }

  private get zoom(): number {
    const picture = this.comparison?.actual ?? this.comparison?.expected;
    if (this.chosenZoom || typeof picture !== 'object') return this.chosenZoom ?? 1;
    const fits = (zoom: number): boolean =>
      SIDE_BY_SIDE * picture.width * zoom + STAGE_MARGIN <= this.stage.clientWidth &&
      picture.height * zoom + STAGE_MARGIN <= this.stage.clientHeight;
    return ZOOMS.findLast(fits) ?? 1;
  }

  private zoomBy(steps: number): void {
    this.chosenZoom = ZOOMS[ZOOMS.indexOf(this.zoom) + steps] ?? this.zoom;
    this.render();
  }

  private render(): void {
    this.renderHeader();
    this.renderList();
    this.renderTitle(this.items[this.index]);
    this.renderTools();
    filled(this.stage, ...(this.comparison ? renderView(this.view, this.comparison, this.zoom) : []));
  }

  private renderHeader(): void {
    const left = this.items.filter((item) => item.decision === 'undecided').length;
    const progress = left > 0 ? `${left} of ${this.items.length} to decide` : 'All decided. You can close this page.';
    const all = button('Approve all changed and new', () => this.approveAll());
    all.disabled = this.approvable.length === 0;
    filled(this.header, brand('review'), element('span', { className: 'muted grow', role: 'status' }, progress), all);
  }

  private renderList(): void {
    const rows = this.items.flatMap((item, index) => {
      const [device, ...name] = item.path.split('/');
      const row = element(
        'button',
        { className: 'item', ariaCurrent: String(index === this.index), onclick: () => this.open(index) },
        box('grow', name.join('/'), box('muted', device)),
        item.decision !== 'undecided' && badge(item.decision, decisionLabel(item)),
      );
      const first = item.status !== this.items[index - 1]?.status;
      return first ? [element('h2', { className: 'caption' }, item.status), row] : [row];
    });
    const hint = element(
      'p',
      { className: 'muted' },
      'Next, previous',
      element('kbd', {}, 'J'),
      element('kbd', {}, 'K'),
    );
    filled(this.list, ...rows, hint);
    this.list.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
  }

  private renderTitle(item: ReviewItem): void {
    const obsolete = item.status === 'obsolete';
    const approve = button(obsolete ? 'Remove' : 'Approve', () => this.decide('approved'), 'primary', 'A');
    approve.classList.add(obsolete ? 'removed' : 'approved');
    approve.disabled = item.status === 'conflict' || !this.comparison;
    const decisions =
      item.decision === 'undecided'
        ? [button(obsolete ? 'Keep' : 'Reject', () => this.decide('rejected'), '', 'R'), approve]
        : [badge(item.decision, decisionLabel(item)), button('Undo', () => this.decide('undecided'), '', 'U')];
    const warning =
      item.status === 'conflict' && box('muted', 'These give one name to different contents. Rename one:');
    const heading = element('h2', {}, item.path, ' ', badge(item.status, item.status));
    filled(
      this.title,
      box('grow', heading, warning, ...item.scenarios.map((name) => box('muted', name))),
      ...decisions,
    );
  }

  private renderTools(): void {
    const views = VIEWS.map((view, index) =>
      Object.assign(
        button(view, () => this.show(view), '', String(index + 1)),
        { ariaPressed: String(view === this.view), disabled: this.comparison?.diff === undefined },
      ),
    );
    const zoomButton = (label: string, ariaLabel: string, steps: number): HTMLElement =>
      element('button', { ariaLabel, onclick: () => this.zoomBy(steps) }, label);
    filled(
      this.tools,
      box('choices', ...views),
      box('choices', zoomButton('−', 'Zoom out', -1), box('zoom', `${this.zoom}×`), zoomButton('+', 'Zoom in', 1)),
      box('muted', this.comparison?.summary),
    );
  }
}

function badge(tone: string, text: string): HTMLElement {
  return element('span', { className: `badge ${tone}` }, text);
}

function decisionLabel({ status, decision }: ReviewItem): string {
  if (status !== 'obsolete') return decision;
  return decision === 'approved' ? 'removed' : 'kept';
}

showErrors();
await new ReviewPage().start();
