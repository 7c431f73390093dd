// This import gives cucumber epocuke's steps, under `npx epocuke test` and plain `npx cucumber-js` alike.
import 'epocuke/steps';
import { When } from '@cucumber/cucumber';

// Steps of your own go here, or in any JavaScript or TypeScript file under features/.
When(
  'I go back',
  /** @this {import('epocuke/steps').PhoneWorld} */ async function () {
    await this.phone.press('RightSoftkey');
  },
);
