import { expect, it } from 'vitest';
import { TPoint } from '../../abi/index.js';
import { rectAt } from '../../graphics/geometry.js';
import { runWithKit } from '../../phone/app-kit.test-support.js';

it('finds a place in the text again from its point', async () => {
  const { result } = await runWithKit(function* (kit, call) {
    const edwin = yield* kit.create('CEikEdwin()');
    yield* call('CEikEdwin::ConstructL(int, int, int, int)', edwin, 0, 10, 100, 3);
    yield* call('CEikEdwin::SetTextL(TDesC16 const*)', edwin, kit.buffer('one\u2029two three'));
    yield* kit.show(edwin, rectAt(20, 100, 200, 90));
    yield* call('CEikEdwin::CreateTextViewL()', edwin);
    const [view, point] = [
      yield* call('CEikEdwin::TextView() const', edwin),
      kit.guest.temporary(TPoint, { x: 0, y: 0 }),
    ];
    yield* call('CTextView::DocPosToXyPosL(int, TPoint&)', view, 8, point);
    return yield* call('CTextView::XyPosToDocPosL(TPoint&)', view, point);
  });
  expect(result).toBe(8);
});
