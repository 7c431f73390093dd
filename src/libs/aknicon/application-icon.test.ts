import { expect, it, onTestFinished, vi } from 'vitest';
import { writeMif } from '../../formats/mif/mif.js';
import { runInApp } from '../../phone/app.test-support.js';
import { ApplicationRegistry } from '../../services/installer/application-registry.js';

const RED_SQUARE = '<svg viewBox="0 0 8 8"><rect width="8" height="8" fill="red"/></svg>';

/** The colour in the middle of the context pane, for an application whose registration names `iconFile`. */
async function contextColor(iconFile, svg) {
  const spy = vi.spyOn(ApplicationRegistry.prototype, 'byUid');
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementation(function (uid) {
    const application = this.list().find((each) => each.uid === uid >>> 0);
    return application && { ...application, localised: { ...application.localised, iconFile, iconCount: 1 } };
  });
  const icons = writeMif([new TextEncoder().encode(svg)]);
  const { phone } = await runInApp(
    function* () {},
    ({ files }) => files.write('C:/resource/apps/own.mif', icons),
  );
  return phone.colorAt(46, 15);
}

it('shows the registered icon in the status pane', async () => {
  expect(await contextColor('\\resource\\apps\\own.mif', RED_SQUARE)).toBe('#ff0000');
});

it('shows the usual icon in place of one that is missing or damaged', async () => {
  const usual = await contextColor('', RED_SQUARE);
  expect(usual).not.toBe('#ff0000');
  expect(await contextColor('\\resource\\apps\\other.mif', RED_SQUARE)).toBe(usual);
  expect(await contextColor('\\resource\\apps\\own.mif', '<svg><rect')).toBe(usual);
});
