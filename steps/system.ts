// Steps on processes, servers, IPC messages, properties and the central repository.
import { InputError } from '../src/formats/input-error.js';
import type { Phone } from '../src/phone/phone.js';
import type { IpcMessage } from '../src/phone/system.js';
import { check, given, type StepDefinition, stepGroup, type Table, when } from './definition.js';

const COLUMNS: Readonly<Record<string, (message: IpcMessage) => string | number>> = {
  function: (message) => message.function,
  client: (message) => message.client,
  result: (message) => message.result ?? 'pending',
  ...Object.fromEntries(
    [0, 1, 2, 3].map((index) => [`argument ${index}`, (message: IpcMessage) => message.arguments[index]]),
  ),
};

function checkMessages(phone: Phone, server: string, table: Table): Promise<void> {
  const [headings, ...expected] = table.raw();
  const columns = headings.map((heading) => {
    const column = COLUMNS[heading.trim().toLowerCase()];
    if (!column)
      throw new InputError(`A message has no "${heading}". The columns are: ${Object.keys(COLUMNS).join(', ')}.`);
    return column;
  });
  const agrees = (cell: string, value: string | number): boolean =>
    cell === '' ||
    (typeof value === 'number'
      ? (Number(cell) | 0) === value && !Number.isNaN(Number(cell))
      : cell.toLowerCase() === value.toLowerCase());
  return phone.eventually((waited) => {
    const actual = phone.system.messagesTo(server).map((message) => columns.map((column) => column(message)));
    if (
      actual.length === expected.length &&
      actual.every((row, at) => row.every((value, index) => agrees(expected[at][index], value)))
    )
      return undefined;
    const rows = [headings, ...actual].map(
      (row) => `  | ${row.map((cell, index) => String(cell).padEnd(headings[index].length)).join(' | ')} |`,
    );
    return `These are the messages that "${server}" was sent ${waited}:\n${rows.join('\n')}`;
  });
}

function runningSteps(
  kind: 'process' | 'server',
  example: string,
  isRunning: (phone: Phone, name: string) => boolean,
): StepDefinition[] {
  return [true, false].map((wanted) => {
    const verb = wanted ? 'is running' : 'is not running';
    const summary = `Waits for the ${kind} to ${wanted ? 'start' : 'end'}.`;
    return check(
      `the ${kind} {string} ${verb}`,
      { summary, examples: [`the ${kind} "${example}" ${verb}`] },
      ({ phone }, name: string) =>
        phone.eventually((waited) => {
          const names = (kind === 'server' ? phone.system.servers : phone.system.processes)
            .map((each) => `"${each}"`)
            .join(', ');
          return isRunning(phone, name) === wanted
            ? undefined
            : `The ${kind} "${name}" is ${wanted ? 'not' : 'still'} running ${waited}. Running: ${names || 'none'}.`;
        }),
    );
  });
}

function uidOf(text: string): number {
  const uid = Number(text);
  if (!Number.isInteger(uid) || uid < 0 || uid > 0xffff_ffff)
    throw new InputError(`"${text}" is not a number such as 7 or 0x101f8798.`);
  return uid;
}

/** Bytes are text in whichever width gives the expected words. */
function shown(value: number | Uint8Array | undefined, expected: number | string): number | string | undefined {
  if (!(value instanceof Uint8Array)) return value;
  const [wide, narrow] = (['utf16le', 'utf8'] as const).map((encoding) => Buffer.from(value).toString(encoding));
  return narrow === expected || (wide !== expected && !value.includes(0)) ? narrow : wide;
}

const STORES = [
  {
    subject: 'the property {word} in category {word}',
    example: 'the property 1 in category 0xe0001234',
    get: 'property',
    set: 'setProperty',
  },
  {
    subject: 'the key {word} in repository {word}',
    example: 'the key 0x10 in repository 0x101f8798',
    get: 'repositoryKey',
    set: 'setRepositoryKey',
  },
] as const;

const VALUES = [
  { parameter: '{float}', sample: '3', stored: 'a number', compared: 'this number' },
  { parameter: '{string}', sample: '"on"', stored: 'text, as UTF-16', compared: 'this text, of either width' },
];

const valueSteps = STORES.flatMap(({ subject, example, get, set }) =>
  VALUES.flatMap(({ parameter, sample, stored, compared }) => [
    given(
      `${subject} is set to ${parameter}`,
      {
        summary: `Stores ${stored}, making it if need be. Programs that watch it are told.`,
        examples: [`${example} is set to ${sample}`],
      },
      ({ phone }, key: string, uid: string, value: number | string) => phone.system[set](uidOf(uid), uidOf(key), value),
    ),
    check(
      `${subject} is ${parameter}`,
      { summary: `Waits until it holds ${compared}.`, examples: [`${example} is ${sample}`] },
      ({ phone }, key: string, uid: string, expected: number | string) =>
        phone.eventually((waited) => {
          const actual = shown(phone.system[get](uidOf(uid), uidOf(key)), expected);
          return actual === expected
            ? undefined
            : `It ${actual === undefined ? 'does not exist' : `is ${JSON.stringify(actual)}`} ${waited}.`;
        }),
    ),
  ]),
);

export const systemSteps = stepGroup('Processes, servers and settings', [
  ...runningSteps('process', 'counterserver.exe', (phone, name) => phone.system.hasProcess(name)),
  ...runningSteps('server', 'Counter', (phone, name) => phone.system.sessionCount(name) !== undefined),
  check(
    'the server {string} has {int} session(s)',
    { summary: 'Waits until it has that many.', examples: ['the server "Counter" has 1 session'] },
    ({ phone }, name: string, count: number) =>
      phone.eventually((waited) => {
        const actual = phone.system.sessionCount(name);
        return actual === count
          ? undefined
          : `The server "${name}" ${actual === undefined ? 'is not running' : `has ${actual}`} ${waited}.`;
      }),
  ),
  check(
    'the messages to the server {string} are:',
    {
      summary: `Exactly these, oldest first. The columns are ${Object.keys(COLUMNS)
        .map((name) => `\`${name}\``)
        .join(', ')}; an empty cell matches anything, and an unanswered message's result is \`pending\`.`,
      examples: [
        `the messages to the server "Counter" are:
          | function | argument 0 | result |
          | 2        | 5          | 0      |`,
      ],
    },
    ({ phone }, server: string, table: Table) => checkMessages(phone, server, table),
  ),
  when(
    'I kill the process {string}',
    {
      summary: 'Ends every process of that name, with reason -13.',
      examples: ['I kill the process "counterserver.exe"'],
    },
    ({ phone }, name: string) => phone.system.killProcess(name),
  ),
  when(
    'I kill the server {string}',
    {
      summary: "Ends the server's thread. Its clients get `KErrServerTerminated`.",
      examples: ['I kill the server "Counter"'],
    },
    ({ phone }, name: string) => phone.system.killServer(name),
  ),
  ...valueSteps,
]);
