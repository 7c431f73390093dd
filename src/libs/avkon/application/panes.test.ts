import { expect, it } from 'vitest';
import { DisplayMode } from '../../../graphics/display-mode.js';
import { runWithKit } from '../../../phone/app-kit.test-support.js';
import { furnitureOf } from '../../eikcoctl/application/app-ui-factory.js';

const [CONTEXT_PANE, NAVIGATION_PANE] = [0x100059bb, 0x100059bd];
const IN_CONTEXT_PANE = [46, 28] as const;
const [RED, BLACK] = [0xffff0000, 0xff000000];

const paneOf = ({ guest }, uid) => furnitureOf(guest).statusPane.controlL(uid);

it('shows a picture where its one-bit mask is black', async () => {
  const { phone } = await runWithKit(function* (kit, call) {
    const [pane, mask] = [yield* paneOf(kit, CONTEXT_PANE), kit.bitmap(BLACK, DisplayMode.Gray2)];
    yield* call('CAknContextPane::SetPicture(CFbsBitmap const*, CFbsBitmap const*)', pane, kit.bitmap(RED), mask);
  });
  expect(phone.colorAt(...IN_CONTEXT_PANE)).toBe('#ff0000');
});

it('hands back the default picture when it is swapped, and shows it again', async () => {
  const colors = [];
  for (const swaps of [0, 1, 2]) {
    const { phone } = await runWithKit(function* (kit, call) {
      const pane = yield* paneOf(kit, CONTEXT_PANE);
      let image = yield* kit.create('CEikImage()');
      yield* call('CEikImage::SetPicture(CFbsBitmap const*, CFbsBitmap const*)', image, kit.bitmap(RED), null);
      for (let left = swaps; left > 0; left--)
        image = yield* kit.object('CAknContextPane::SwapPicture(CEikImage*)', pane, image);
    });
    colors.push(phone.colorAt(46, 15));
  }
  expect(colors).toEqual([colors[0], '#ff0000', colors[0]]);
});

it('shows a volume in the navigation pane', async () => {
  const R_AVKON_NAVI_PANE_VOLUME_INDICATOR = 0x8cc00ba;
  const PANE = 'CAknNavigationControlContainer';
  const { phone } = await runWithKit(function* (kit, call) {
    const pane = yield* paneOf(kit, NAVIGATION_PANE);
    const decorator = yield* kit.object(
      `${PANE}::CreateVolumeIndicatorL(int)`,
      pane,
      R_AVKON_NAVI_PANE_VOLUME_INDICATOR,
    );
    yield* call(`${PANE}::PushL(CAknNavigationDecorator&)`, pane, decorator);
    const volume = yield* kit.object('CAknNavigationDecorator::DecoratedControl()', decorator);
    yield* call('CAknVolumeControl::SetValue(int)', volume, 7);
  });
  expect(phone.controlTree).toContain('volume navigation "7"');
});
