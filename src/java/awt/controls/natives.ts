// The native methods of the peers of AWT's standard components.
import type { Look } from '../../../ui/look.js';
import { type JavaThread, type NativeClass, natives } from '../../api.js';
import { applicationOf } from '../application.js';
import { fontOf, type JavaFont } from '../fonts.js';
import { HostPeer, type Peer } from '../peer.js';
import { ButtonControl, CheckboxControl, LabelControl } from './captioned.js';
import type { Control } from './control.js';
import { ChoiceControl, type ItemsControl, ListControl } from './items.js';
import { ScrollbarControl } from './scrollbar.js';
import { TextControl } from './text.js';

type Method<Shown> = (control: Shown, ...values: never[]) => unknown;

interface Methods<Shown> {
  readonly Control?: new (look: Look) => Shown;
  /** The control is repainted after each of these. */
  readonly changes?: Readonly<Record<string, Method<Shown>>>;
  readonly queries?: Readonly<Record<string, Method<Shown>>>;
}

const ALIGNMENTS = ['left', 'center', 'right'] as const;

/** Each method gets the control in place of its peer. */
function controlPeer<Shown extends Control>(
  name: string,
  { Control, changes = {}, queries = {} }: Methods<Shown>,
): NativeClass {
  type Self = Peer<HostPeer<Shown>>;
  const bound = Object.entries({ ...changes, ...queries }).map(([signature, method]) => [
    signature,
    ({ host }: Self, ...values: never[]) => {
      const result = method(host.control, ...values);
      if (signature in changes) host.refresh();
      return result;
    },
  ]);
  const create = (self: Self, thread: JavaThread): void => {
    self.host = new HostPeer(thread, new Control!(applicationOf(thread.vm).look));
  };
  return natives(`epocuke/awt/${name}`, { ...Object.fromEntries(bound), ...(Control && { 'create()': create }) });
}

export const controlPeers = [
  controlPeer('LabelPeer', {
    Control: LabelControl,
    changes: {
      'show(String?, int)': (label, text: string | null, alignment: number) =>
        Object.assign(label, { text: text ?? '', align: ALIGNMENTS[alignment] }),
    },
  }),

  controlPeer('ButtonPeer', {
    Control: ButtonControl,
    changes: { 'show(String?)': (button, text: string | null) => (button.text = text ?? '') },
  }),

  controlPeer('CheckboxPeer', {
    Control: CheckboxControl,
    changes: {
      'show(String?, boolean, boolean)': (box, text: string | null, isOn: boolean, isRadioButton: boolean) =>
        Object.assign(box, { text: text ?? '', isOn, isRadioButton }),
    },
  }),

  controlPeer<ItemsControl>('ItemsPeer', {
    changes: {
      'insert(int, String)': (control, index: number, text: string) => control.insert(index, text),
      'delete(int, int)': (control, index: number, count: number) => control.delete(index, count),
      'moveTo(int)': (control, index: number) => control.moveTo(index),
    },
    queries: {
      'highlighted()': ({ highlighted }) => highlighted,
      'widestItem(Font)': ({ items }, font: JavaFont, thread: JavaThread) =>
        items.reduce((widest, { text }) => Math.max(widest, fontOf(font, thread).width(text)), 0),
    },
  }),

  controlPeer('ChoicePeer', { Control: ChoiceControl }),

  controlPeer('ListPeer', {
    Control: ListControl,
    changes: {
      'setMultiple(boolean)': (list, isMultiple: boolean) => (list.isMultiple = isMultiple),
      'setSelected(int, boolean)': (list, index: number, isSelected: boolean) => list.setSelected(index, isSelected),
      'reveal(int)': (list, index: number) => list.reveal(index),
    },
    queries: {
      'selectedIndexes()': ({ items }) => Int32Array.from(items.keys()).filter((index) => items[index].isSelected),
      'itemAt(int)': (list, y: number) => list.itemAt(y),
    },
  }),

  controlPeer('ScrollbarPeer', {
    Control: ScrollbarControl,
    changes: {
      'show(boolean, int, int, int, int)': (
        bar,
        isVertical: boolean,
        value: number,
        visibleAmount: number,
        minimum: number,
        maximum: number,
      ) => Object.assign(bar, { isVertical, value, visibleAmount, minimum, maximum }),
    },
    queries: {
      'partAt(int, int)': (bar, x: number, y: number) => bar.partAt({ x, y }),
      'valueAt(int, int)': (bar, x: number, y: number) => bar.valueAt({ x, y }) | 0,
    },
  }),

  controlPeer('TextPeer', {
    Control: TextControl,
    changes: {
      'setWrapping(boolean)': ({ editor }, wraps: boolean) => Object.assign(editor, { wraps, hasScrollBar: wraps }),
      'setEditable(boolean)': ({ editor }, isEditable: boolean) => (editor.readOnly = !isEditable),
      'setSecret(boolean)': ({ editor }, isSecret: boolean) => (editor.secret = isSecret),
      'splice(String, int, int)'({ editor: { buffer } }, text: string, start: number, end: number) {
        buffer.select(end, start);
        buffer.insert(text);
      },
      'select(int, int)': ({ editor }, start: number, end: number) => editor.buffer.select(end, start),
      'move(int, boolean)': (control, key: number, isSelecting: boolean) => control.move(key, isSelecting),
      'moveToPoint(int, int, boolean)': (control, x: number, y: number, isSelecting: boolean) =>
        control.moveToPoint({ x, y }, isSelecting),
    },
    queries: {
      'text()': ({ editor }) => editor.buffer.text,
      'selectionStart()': ({ editor }) => editor.buffer.selection.start,
      'selectionEnd()': ({ editor }) => editor.buffer.selection.end,
      'caret()': ({ editor }) => editor.buffer.cursor,
    },
  }),
];
