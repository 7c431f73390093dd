import { expect, it } from 'vitest';
import { ControlStack, NO_VIEW, StackFlag, StackPriority } from './control-stack.js';

function stackOf(...entries) {
  const stack = new ControlStack<string>();
  for (const [control, more] of entries) stack.add({ control, priority: 0, flags: 0, view: NO_VIEW, ...more });
  return stack;
}

it('offers keys by priority, and the newest first within one', () => {
  const stack = stackOf(['old'], ['dialog', { priority: StackPriority.Dialog }], ['new']);
  expect([...stack.takersOfKeys()]).toEqual(['dialog', 'new', 'old']);
});

it('passes over controls that refuse keys or the focus', () => {
  const stack = stackOf(
    ['a'],
    ['deaf', { flags: StackFlag.RefusesAllKeys }],
    ['cba', { flags: StackFlag.RefusesFocus }],
  );
  expect([...stack.takersOfKeys()]).toEqual(['cba', 'a']);
  expect(stack.topFocusable).toBe('deaf');
});

it("counts a view's controls only while that view is active", () => {
  const stack = stackOf(['shared'], ['one', { view: 1 }], ['two', { view: 2 }]);
  expect(stack.topFocusable).toBe('shared');
  stack.activeView = 1;
  expect([...stack.takersOfKeys()]).toEqual(['one', 'shared']);
});

it('does not offer a key to a control that an earlier one removed', () => {
  const stack = stackOf(['c'], ['b'], ['a']);
  const offered = [];
  for (const control of stack.takersOfKeys()) {
    offered.push(control);
    if (control === 'a') stack.remove(stack.find('b'));
  }
  expect(offered).toEqual(['a', 'c']);
});

it('raises a control within its priority when it starts to take the focus', () => {
  const stack = stackOf(['menu', { flags: StackFlag.RefusesFocus }], ['other'], ['top', { priority: 1 }]);
  stack.updateFlags(stack.find('menu'), 0, StackFlag.RefusesFocus);
  expect(stack.all.map((entry) => entry.control)).toEqual(['top', 'menu', 'other']);
});
