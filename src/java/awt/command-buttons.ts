// epocuke.awt.CommandButtons: the labels that show.
import { widthOf } from '../../graphics/geometry.js';
import { type JavaThread, natives } from '../api.js';
import { applicationOf } from './application.js';

export const commandButtons = natives('epocuke/awt/CommandButtons', {
  'columnWidth()': ({ vm }: JavaThread) => widthOf(applicationOf(vm).look.softkeys),

  'show(String[], boolean[])'([left, second, third, right]: string[], areDimmed: Int8Array, { vm }: JavaThread) {
    const dimmed = [...areDimmed.keys()].filter((index) => areDimmed[index]);
    applicationOf(vm).setCommandButtons({ labels: { left, right, between: [second, third] }, dimmed });
  },

  'hide()': ({ vm }: JavaThread) => applicationOf(vm).setCommandButtons(undefined),
});
