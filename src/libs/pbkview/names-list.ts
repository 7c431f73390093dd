// The list of names in a fetch dialog. Typing narrows it, and it follows changes to the database.
import type { Task } from '../../abi/index.js';
import { baseLetters } from '../../formats/unicode.js';
import { TextEditor } from '../../ui/editors/text-editor.js';
import { LIST_STYLES } from '../../ui/lists/list-styles.js';
import type { ListItems } from '../../ui/lists/list-view.js';
import type { LiveView, Observer } from '../cntmodel/live-view.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { titleOf, UNNAMED } from '../pbkeng/titles.js';
import type { DialogRun, Modal } from './modal.js';
import { Page } from './page.js';
import { type Choice, isCancel, steer } from './prompts.js';

const HEADING = 'Contacts';

export type Verdict = 'yes' | 'no' | 'cancel';

export interface Fetch extends Pick<Choice, 'filterKey'> {
  readonly view: LiveView;
  /** 0 for the usual ones. */
  readonly softkeys?: number;
  readonly focused?: number;
  /** With this, Select marks contacts. It is asked about each, and told how many are marked already. */
  readonly mayMark?: (id: number, count: number) => Task<boolean>;
  /** After "no" the list stays. */
  readonly approve?: (ids: readonly number[]) => Task<Verdict>;
}

class NamesList {
  readonly search: TextEditor;
  readonly marked = new Set<number>();
  private rows: { id: number; title: string }[] = [];

  constructor(
    readonly page: Page,
    private readonly fetch: Fetch,
  ) {
    this.page.list.emptyText = '(no contacts)';
    this.search = new TextEditor(this.page.look);
    this.update(fetch.focused);
  }

  get current(): number | undefined {
    return this.rows.at(this.page.list.scroller.current)?.id;
  }

  /** Those that are marked, in the view's order, or else the highlighted one. */
  get chosen(): number[] {
    const { current, marked, fetch } = this;
    const ids = fetch.view.entriesNow().flatMap(({ item }) => (marked.has(item.id) ? [item.id] : []));
    return ids.length > 0 || current === undefined ? ids : [current];
  }

  update(focused: number | undefined = this.current): void {
    const { view } = this.fetch;
    const { heading, list } = this.page;
    const typed = this.search.buffer.text;
    const start = ` ${baseLetters(typed)}`;
    this.rows = view
      .entriesNow()
      .map(({ item }) => ({ id: item.id, title: titleOf(view.guest.kernel, item) || UNNAMED }))
      .filter(({ title }) => typed === '' || ` ${baseLetters(title)}`.includes(start));
    heading.text = typed ? `Find: ${typed}` : HEADING;
    list.items = this.items;
    list.refresh();
    list.scroller.moveTo(
      Math.max(
        0,
        this.rows.findIndex(({ id }) => id === focused),
      ),
    );
  }

  *toggle(id: number): Task {
    if (!this.marked.delete(id) && (yield* this.fetch.mayMark!(id, this.marked.size))) this.marked.add(id);
  }

  private get items(): ListItems {
    const { rows, marked } = this;
    const isMarked = (index: number): boolean => marked.has(rows[index].id);
    return {
      count: rows.length,
      isMarked,
      rowAt: (index) => ({
        columns: [this.fetch.mayMark ? 'check box' : '', rows[index].title],
        iconFor: () => (isMarked(index) ? 'checkBoxOn' : 'checkBoxOff'),
      }),
    };
  }
}

function* converse(modal: Modal, names: NamesList, { filterKey, mayMark, approve }: Fetch): Task<number[] | undefined> {
  for (;;) {
    const input = yield* modal.next();
    const answer = input.kind === 'key' && filterKey ? yield* filterKey(input.event) : undefined;
    if (answer === 'cancel' || isCancel(input)) return undefined;
    if (answer === 'consumed') continue;
    const selects = !answer && steer(names.page.list, input);
    const { current, chosen } = names;
    if (selects && mayMark) {
      if (current !== undefined) yield* names.toggle(current);
    } else if (selects || answer === 'accept' || input.kind === 'command') {
      const verdict = chosen.length === 0 ? 'no' : approve ? yield* approve(chosen) : 'yes';
      if (verdict !== 'no') return verdict === 'yes' && !modal.run.isAbandoned ? chosen : undefined;
    } else if (input.kind === 'key' && names.search.handleKey(input.key)) names.update();
  }
}

/** The ids that the user chose: at least one, or undefined. */
export function* fetchL(run: DialogRun, fetch: Fetch): Task<number[] | undefined> {
  const { view, mayMark } = fetch;
  const names = new NamesList(
    yield* Page.create(run.guest, mayMark ? LIST_STYLES.singleGraphic : LIST_STYLES.single),
    fetch,
  );
  const softkeys = fetch.softkeys || softkeysResource(mayMark ? 'OK_CANCEL' : 'SELECT_CANCEL');
  const use = function* (modal: Modal): Task<number[] | undefined> {
    const observer: Observer = {
      *hear() {
        names.update();
        modal.repaint();
      },
    };
    view.openL(observer);
    run.guest.cleanup.pushAction(view.object.address, function* () {
      yield* view.close(observer);
    });
    const ids = yield* converse(modal, names, fetch);
    yield* run.guest.cleanup.popAndDestroy();
    return ids;
  };
  return yield* run.showL(names.page, softkeys, use, false);
}
