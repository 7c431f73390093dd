// `epocuke/vitest`: importing this adds matchers such as `await expect(phone).toShowText('Saved')`.
import { expect } from 'vitest';
import { CheckFailure } from './phone/check-failure.js';
import { ASSERTION_NAMES, runAssertion, type AssertionName, type PhoneAssertions } from './testing/matchers.js';

type PhoneMatchers = { [Name in AssertionName as `to${Capitalize<Name>}`]: PhoneAssertions[Name] };

declare module 'vitest' {
  interface Assertion extends PhoneMatchers {}
}

for (const name of ASSERTION_NAMES) {
  expect.extend({
    async [`to${name[0].toUpperCase()}${name.slice(1)}`](subject: unknown, ...values: unknown[]) {
      try {
        await runAssertion(name, subject, values, { negated: this.isNot, owner: this.currentTestName });
        return { pass: !this.isNot, message: () => '' };
      } catch (error) {
        if (!(error instanceof CheckFailure)) throw error;
        return { pass: this.isNot, message: () => error.message };
      }
    },
  });
}
