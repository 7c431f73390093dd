// The three ways in which the review page shows a comparison.
import { box, element } from '../pages/browser.js';
import type { Comparison, Picture, Side } from './review-site.js';

export const VIEWS = ['Side by side', 'Slider', 'Diff'] as const;
export type View = (typeof VIEWS)[number];

const CLASS_OF_SIGN: Record<string, string> = { '+': 'added', '-': 'removed' };

export function renderView(view: View, { expected, actual, diff }: Comparison, zoom: number): HTMLElement[] {
  const figure = (caption: string, content: HTMLElement): HTMLElement =>
    element('figure', {}, element('figcaption', { className: 'caption' }, caption), content);
  const show = (caption: string, side?: Side): HTMLElement[] =>
    side === undefined ? [] : [figure(caption, typeof side === 'string' ? lines(side) : image(side, caption, zoom))];

  if (view === 'Slider' && typeof expected === 'object' && typeof actual === 'object') {
    return [figure('Golden ◂ ▸ This run', slider(expected, actual, zoom))];
  }
  if (view !== 'Side by side' && typeof diff === 'string') return [figure('Diff', lines(diff, CLASS_OF_SIGN))];
  if (view === 'Diff' && diff) return show('Diff', diff);
  return [
    ...show('Golden', expected),
    ...show('This run', actual),
    ...show('Diff', typeof diff === 'object' ? diff : undefined),
  ];
}

function image({ url, width, height }: Picture, alt: string, zoom: number): HTMLImageElement {
  return element('img', { src: url, alt, width: width * zoom, height: height * zoom, draggable: false });
}

function lines(text: string, classes: Record<string, string> = {}): HTMLElement {
  const rows = text.split('\n').map((line) => box(classes[line[0]] ?? '', line));
  return element('pre', { className: 'lines' }, ...rows);
}

function slider(expected: Picture, actual: Picture, zoom: number): HTMLElement {
  const handle = element('input', { type: 'range', min: '0', max: '100', step: 'any', ariaLabel: 'Divider' });
  const frame = box('slider', image(expected, 'Golden', zoom), image(actual, 'This run', zoom), handle);
  handle.oninput = () => frame.style.setProperty('--split', `${handle.value}%`);
  return frame;
}
