// Steps for the features about the toolchain.
import { Before, Given } from '@cucumber/cucumber';
import { readFileSync } from 'node:fs';
import { hasCompiler } from '../../src/toolchain/compiler.test-support.js';
import { projectOf } from './project.js';

Before({ tags: '@compiler' }, () => (hasCompiler ? undefined : 'skipped'));

/** A listing is a fenced block under a line that holds only a file's name. */
Given('a project with the listings in {string}', function (page: string) {
  for (const [, name, content] of readFileSync(page, 'utf8').matchAll(/^`(\S+)`:\n\n```\w*\n([^]*?)^```/gm)) {
    projectOf(this).write(name, content);
  }
});
