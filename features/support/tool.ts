// Steps for features/tool/, which use the built `epocuke` command as a user would.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { Given, Then, When, type DataTable } from '@cucumber/cucumber';
import { encodeAs } from '../../src/formats/user-text.js';
import { projectOf, SLOW } from './project.js';

/** Unlike `assert.ok`, this adds no diff of true and false to the message. */
function ensure(holds: boolean, message: string): void {
  if (!holds) throw new Error(message);
}

const RUNNERS: Record<string, string> = {
  'cucumber-js': 'node_modules/@cucumber/cucumber/bin/cucumber.js',
  vitest: 'node_modules/vitest/vitest.mjs',
};

Given('a project with the {word} example', function (name: string) {
  for (const file of [`${name}.sis`, `${name}.exe.map`]) projectOf(this).copy(`examples/${name}/${file}`, file);
});

Given('a project with the Java test programs', function () {
  projectOf(this).copy('java/core-tests.jar', 'tests.jar');
});

Given('the project has {string}:', function (name: string, content: string) {
  projectOf(this).write(name, content === '' ? '' : `${content}\n`);
});

Given(
  'the project has {string} in {word} with a mark and CRLF:',
  function (name: string, encoding: string, content: string) {
    const mark = /^utf/i.test(encoding) ? '\ufeff' : '';
    projectOf(this).write(name, encodeAs(mark + content.replaceAll('\n', '\r\n'), encoding));
  },
);

Given('{string} is the first {int} bytes of {string}', function (name: string, length: number, source: string) {
  projectOf(this).write(name, projectOf(this).read(source).subarray(0, length));
});

When('I copy {string} to {string}', function (source: string, name: string) {
  projectOf(this).write(name, projectOf(this).read(source));
});

When('I remove {string}', function (name: string) {
  rmSync(projectOf(this).path(name), { recursive: true });
});

When('I change {string} to {string} in {string}', function (before: string, after: string, name: string) {
  const text = projectOf(this).read(name).toString();
  ensure(text.includes(before), text);
  projectOf(this).write(name, text.replace(before, after));
});

When(/^I run `([^`]*)`$/, SLOW, function (line: string) {
  const words = (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1'));
  const start = words.findIndex((word) => !/^[A-Z_]+=/.test(word));
  const environment = Object.fromEntries(words.slice(0, start).map((word) => word.split('=')));
  const [command, ...rest] = words.slice(start);
  if (command === 'epocuke') projectOf(this).epocuke(rest, environment);
  else projectOf(this).node([RUNNERS[command], ...rest], environment);
});

Then('it exits with {int}', function (status: number) {
  const { last } = projectOf(this);
  ensure(last.status === status, `It exited with ${last.status}:\n${last.output}`);
});

/** Indentation is ignored, and `…` stands for anything. */
function includes(text: string, expected: string): boolean {
  const plain = (lines: string): string => lines.replace(/^ +| +$/gm, '');
  let from = 0;
  return plain(expected)
    .split('…')
    .every((part) => (from = plain(text).indexOf(part, from)) >= 0);
}

function checkOutput(this: object, expected: string): void {
  ensure(includes(projectOf(this).last.output, expected), `It printed:\n${projectOf(this).last.output}`);
}

Then('it prints {string}', checkOutput);
Then('it prints:', checkOutput);

Then('it does not print {string}', function (text: string) {
  ensure(!includes(projectOf(this).last.output, text), `It printed:\n${projectOf(this).last.output}`);
});

Then('its JSON has:', function (table: DataTable) {
  const json = JSON.parse(projectOf(this).last.stdout);
  const valueAt = (path: string): unknown => path.split('.').reduce((value, key) => value?.[key], json);
  for (const [path, expected] of table.raw())
    assert.deepEqual(valueAt(path), JSON.parse(expected), `${path} in\n${projectOf(this).last.stdout}`);
});

Then('the project has the file {string}', function (name: string) {
  ensure(projectOf(this).has(name), `There is no ${name}`);
});

Then('the project has no {string}', function (name: string) {
  ensure(!projectOf(this).has(name), `There is a ${name}`);
});

Then('{string} holds:', function (name: string, expected: string) {
  const text = projectOf(this).read(name).toString();
  ensure(includes(text, expected), `It holds:\n${text.slice(0, 5000)}`);
});

Then('{string} is the same as {string}', function (one: string, other: string) {
  ensure(projectOf(this).read(one).equals(projectOf(this).read(other)), 'They differ.');
});

Then('{string} has the same results as {string}', function (one: string, other: string) {
  const results = (name: string): unknown =>
    JSON.parse(projectOf(this).read(name).toString(), (key, value) => (key === 'durationMs' ? undefined : value));
  assert.deepEqual(results(one), results(other));
});
