import { describe, expect, it, vi } from 'vitest';
import { BLACK, rgb, WHITE } from '../../graphics/color.js';
import { rectAt } from '../../graphics/geometry.js';
import { Painter } from '../../graphics/painter.js';
import { BLUE, RED, rowsOf } from '../../graphics/pictures.test-support.js';
import { drain, shownWindow, testDisplay } from './display.test-support.js';
import { EventType } from './events.js';
import { WindowGroup } from './window-group.js';

function setUp(size) {
  const { display } = testDisplay(size);
  const client = display.connect();
  return { display, client, group: new WindowGroup(client, 1), top: () => rowsOf(display.screen())[0] };
}

describe('the screen', () => {
  it('follows the order, place and visibility of windows, and cuts a child to its parent', () => {
    const { group, top } = setUp();
    const red = shownWindow(group, rectAt(0, 0, 3, 2), RED);
    const blue = shownWindow(group, rectAt(2, 0, 3, 2), BLUE);
    shownWindow(blue, rectAt(2, 0, 9, 2), WHITE);
    expect(top()).toBe('rrbb.#');
    red.setOrdinalPosition(0);
    expect(top()).toBe('rrrb.#');
    blue.setOrdinalPosition(5, 1);
    red.setRect(rectAt(3, 0, 3, 2));
    expect(top()).toBe('##bb.r');
    blue.setVisible(false);
    expect(top()).toBe('###rrr');
    red.close();
    expect(top()).toBe('######');
  });

  it('fades what is behind a pop-up, unless it is exempt, and shows through where the pop-up is clear', () => {
    const { display, group, top } = setUp();
    shownWindow(group, rectAt(0, 0, 5, 2), RED);
    shownWindow(group, rectAt(5, 0, 1, 2), RED).setNonFading(true);
    const paint = (painter) => painter.fillRect(rectAt(0, 0, 1, 2), BLUE);
    const popUp = shownWindow(group, rectAt(1, 0, 2, 2), undefined, { paint, translucent: true, fadesBehind: true });
    expect([top(), display.screen().colorAt(2, 0)]).toEqual(['?b???r', rgb(255, 128, 128)]);
    popUp.close();
    expect(top()).toBe('rrrrrr');
  });

  it('paints a host window only when it is looked at, and has a new revision only after a change', () => {
    const { display, group } = setUp();
    const paint = vi.fn();
    const window = shownWindow(group, rectAt(0, 0, 6, 2), RED, { paint });
    window.invalidate();
    expect(paint).not.toHaveBeenCalled();
    const { revision } = display;
    display.screen();
    display.screen();
    expect([paint.mock.calls.length, display.revision]).toEqual([1, revision]);
    window.invalidate();
    expect(display.revision).not.toBe(revision);
  });

  it('keeps what is written straight to the frame until a window paints there', () => {
    const { display, group, top } = setUp();
    const window = shownWindow(group, rectAt(0, 0, 6, 2), RED);
    const memory = new Uint32Array(12);
    display.shareFrame(new Uint8Array(memory.buffer));
    memory.fill(BLUE);
    window.draw((painter) => painter.fillRect(rectAt(0, 0, 1, 1), WHITE));
    expect([memory[0], top()]).toEqual([WHITE, '.bbbbb']);
  });

  it('shows the text cursor of the group that has the focus', () => {
    const { display, group, top } = setUp();
    const window = shownWindow(group, rectAt(1, 0, 5, 2), WHITE);
    group.textCursor = { window, rect: rectAt(1, 0, 1, 2), isHollow: false, color: WHITE };
    expect(top()).toBe('#.#...');
    new WindowGroup(display.connect());
    expect(top()).toBe('#.....');
  });

  it('keeps only the part of a huge window that is on it', () => {
    const { client, group, top } = setUp();
    const window = shownWindow(group, rectAt(-50_000, 0, 100_000, 100_000), RED);
    expect(client.takeRedraw().rect).toEqual(rectAt(50_000, 0, 6, 2));
    window.draw((painter) => painter.fillRect(rectAt(50_001, 0, 1, 1), BLUE));
    expect(top()).toBe('rbrrrr');
  });
});

describe('reading', () => {
  it('gives the text and widgets that are not covered, and no text that is invisible', () => {
    const { display, group } = setUp({ width: 200, height: 100 });
    const font = display.fonts.get({ size: 18 });
    const back = shownWindow(group, rectAt(0, 10, 200, 90), WHITE);
    back.draw((painter) => {
      painter.drawText('Covered', { x: 0, y: 20 }, { font, color: BLACK });
      painter.drawText('Plain', { x: 0, y: 50 }, { font, color: BLACK });
      painter.drawText('Ghost', { x: 0, y: 80 }, { font, color: WHITE });
    });
    back.describers.add(() => ({
      kind: 'list',
      rect: back.bounds,
      items: [{ text: 'Plain', rect: rectAt(0, 30, 9, 9) }],
    }));
    const front = shownWindow(group, rectAt(0, 0, 200, 40), RED);
    const texts = () => display.visibleText().map(({ text }) => text);
    expect(texts()).toEqual(['Plain']);
    expect(display.widgets()[0].items[0].rect.top).toBe(40);
    front.setRect(rectAt(0, 0, 200, 100));
    expect([texts(), display.widgets()]).toEqual([[], []]);
    front.close();
    expect(texts()).toEqual(['Covered', 'Plain']);
    new Painter(display.screen()).raster.target.words.fill(RED);
    expect(texts()).toEqual([]);
  });
});

describe('redraws', () => {
  it('are asked for once a window can be seen, and reach only what is invalid', () => {
    const { client, group, top } = setUp();
    const cover = shownWindow(group, rectAt(0, 0, 6, 2), BLUE, { paint() {} });
    const window = shownWindow(group, rectAt(0, 0, 6, 2), WHITE);
    cover.setOrdinalPosition(0);
    const ready = vi.fn();
    client.whenRedraw(ready);
    expect(ready).not.toHaveBeenCalled();
    cover.close();
    expect([ready.mock.calls.length, client.takeRedraw().rect, client.takeRedraw()]).toEqual([
      1,
      window.bounds,
      undefined,
    ]);

    const redraw = (color) => {
      window.beginRedraw();
      window.draw((painter) => painter.fillRect(window.bounds, color));
      window.endRedraw();
    };
    redraw(RED);
    window.invalidate(rectAt(1, 0, 2, 1));
    expect(client.takeRedraw().rect).toEqual(rectAt(1, 0, 2, 1));
    redraw(BLUE);
    expect(top()).toBe('rbbrrr');
  });

  it('are asked for where scrolling leaves a gap', () => {
    const { client, group, top } = setUp();
    const window = shownWindow(group, rectAt(0, 0, 6, 2), WHITE);
    window.beginRedraw();
    window.draw((painter) => painter.fillRect(rectAt(0, 0, 1, 2), RED));
    window.endRedraw();
    window.scroll(window.bounds, { x: 2, y: 0 }, window.bounds);
    expect([top(), client.takeRedraw().rect]).toEqual(['r.r...', rectAt(0, 0, 2, 2)]);
  });
});

describe('groups', () => {
  it('pass the focus to the frontmost that takes it, and back when its client goes', () => {
    const { display, client, group } = setUp();
    const other = display.connect();
    new WindowGroup(other, 2, false);
    expect(display.focusedGroup).toBe(group);
    new WindowGroup(other, 3);
    other.close();
    expect(drain(client).map(({ type }) => type)).toEqual([
      EventType.FocusGained,
      EventType.FocusLost,
      EventType.FocusGained,
    ]);
    expect(display.groups).toEqual([group]);
  });

  it('tell a window that asks when it is covered and uncovered', () => {
    const { client, group } = setUp();
    shownWindow(group, rectAt(0, 0, 6, 2)).subscriptions.add(EventType.WindowVisibilityChanged);
    drain(client);
    const cover = shownWindow(group, rectAt(0, 0, 1, 1));
    cover.setRect(rectAt(0, 0, 6, 2));
    cover.close();
    expect(drain(client).map(({ data }) => data[0])).toEqual([1, 2, 5]);
  });
});
