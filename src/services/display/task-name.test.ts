import { expect, it } from 'vitest';
import { BLANK_TASK_NAME, formatTaskName, parseTaskName, TaskStatus, withStatus } from './task-name.js';

it('lays a name out as other programs parse it', () => {
  const name = withStatus({ status: 0, uid: 0xed3e09d5, caption: 'Notes', document: 'C:\\a' }, TaskStatus.Ready, true);
  expect(formatTaskName(name)).toBe(['40', 'ed3e09d5', 'Notes', 'C:\\a'].join('\0'));
  expect(parseTaskName(formatTaskName(name))).toEqual(name);
});

it("reads a name that is not an application's as blank", () => {
  expect(parseTaskName('FaceOff')).toEqual(BLANK_TASK_NAME);
});
