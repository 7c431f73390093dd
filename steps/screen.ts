// Steps that look at the screen.
import { InputError } from '../src/formats/input-error.js';
import type { Phone } from '../src/phone/phone.js';
import { checkScreenShows } from '../src/testing/checks.js';
import type { ScreenOptions } from '../src/testing/goldens/screen-options.js';
import { check, stepGroup, type Table } from './definition.js';

function checkColor(phone: Phone, x: number, y: number, named: string, isExpected: boolean): Promise<void> {
  if (!/^#[\da-f]{6}$/i.test(named)) throw new InputError(`"${named}" is not a colour such as "#ff8000".`);
  return phone.eventually((waited) => {
    const color = phone.colorAt(x, y);
    return (color === named.toLowerCase()) === isExpected
      ? undefined
      : `The colour at ${x}, ${y} is ${color} ${waited}.`;
  });
}

function screenOptionsFrom(table: Table): ScreenOptions {
  const values: Record<string, string[]> = { mask: [], crop: [], tolerance: [] };
  for (const [name, ...cells] of table.raw()) {
    const option = name.trim().toLowerCase();
    if (!Object.hasOwn(values, option) || cells.length !== 1) {
      throw new InputError(`Each row is "mask", "crop" or "tolerance", then one value. This one starts "${name}".`);
    }
    if (values[option].push(cells[0]) > 1 && option !== 'mask')
      throw new InputError(`There can be only one ${option}.`);
  }
  return { masks: values.mask, crop: values.crop[0], tolerance: values.tolerance[0] };
}

export const screenSteps = stepGroup('The screen', [
  check(
    'I see {string}',
    {
      summary: 'Waits for text to be on screen, whether a widget or the app drew it.',
      examples: ['I see "Contact saved"'],
    },
    ({ phone }, text: string) => checkScreenShows(phone, text),
  ),
  check(
    'I do not see {string}',
    { summary: 'Waits for text to be gone from the screen.', examples: ['I do not see "Ada"'] },
    ({ phone }, text: string) => checkScreenShows(phone, text, false),
  ),
  check(
    'the colour/color at {int}, {int} is {string}',
    { summary: 'Waits for one pixel to have this colour.', examples: ['the colour at 120, 200 is "#ff8000"'] },
    ({ phone }, x: number, y: number, color: string) => checkColor(phone, x, y, color, true),
  ),
  check(
    'the colour/color at {int}, {int} is not {string}',
    { summary: 'Waits for it to have any other.', examples: ['the colour at 120, 200 is not "#ffffff"'] },
    ({ phone }, x: number, y: number, color: string) => checkColor(phone, x, y, color, false),
  ),
  check(
    'the screen matches {string}',
    {
      summary: 'Compares every pixel with the golden `snapshots/<device>/<name>.png`. It does not wait.',
      examples: ['the screen matches "contact-list"'],
    },
    (scenario, name: string) => scenario.matchScreen(name),
  ),
  check(
    'the screen matches {string} except for {string}',
    {
      summary: 'The same, with a mask over a kind of control or a rectangle.',
      examples: [
        'the screen matches "calls" except for "title"',
        'the screen matches "game" except for "60x20 at 180, 0"',
      ],
    },
    (scenario, name: string, mask: string) => scenario.matchScreen(name, { masks: [mask] }),
  ),
  check(
    'the area {string} matches {string}',
    { summary: 'The same, cropped to a control or a rectangle.', examples: ['the area "list" matches "two-contacts"'] },
    (scenario, crop: string, name: string) => scenario.matchScreen(name, { crop }),
  ),
  check(
    'the screen matches {string} within {int} pixel(s)',
    { summary: 'The same, but so many pixels may differ.', examples: ['the screen matches "photo" within 20 pixels'] },
    (scenario, name: string, tolerance: number) => scenario.matchScreen(name, { tolerance }),
  ),
  check(
    'the screen matches {string} with:',
    {
      summary: 'The same, with any of a crop, several masks, and a tolerance in pixels or per cent.',
      examples: [
        `the screen matches "scores" with:
          | crop      | list             |
          | mask      | 60x20 at 180, 80 |
          | tolerance | 0.5%             |`,
      ],
    },
    (scenario, name: string, table: Table) => scenario.matchScreen(name, screenOptionsFrom(table)),
  ),
  check(
    'the control tree matches {string}',
    {
      summary: 'Compares the widgets, as text, with the golden `snapshots/<device>/<name>.txt`. It does not wait.',
      examples: ['the control tree matches "contact-list"'],
    },
    (scenario, name: string) => scenario.matchText(name, scenario.phone.controlTree),
  ),
]);
