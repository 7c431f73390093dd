// `epocuke/chai`: after `use(phoneAssertions)`, write `await expect(phone).to.showText('Saved')`.
import { ASSERTION_NAMES, runAssertion, type PhoneAssertions } from './testing/matchers.js';

declare global {
  namespace Chai {
    interface Assertion extends PhoneAssertions {}
  }
}

export const phoneAssertions: Chai.ChaiPlugin = ({ Assertion }, { flag }) => {
  for (const name of ASSERTION_NAMES) {
    Assertion.addMethod(name, function (...values: unknown[]) {
      return runAssertion(name, flag(this, 'object'), values, { negated: flag(this, 'negate') === true });
    });
  }
};
