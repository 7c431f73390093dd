// The phone's dialog in which the user picks one of the devices in range.
import { completed, type Descriptor, type Guest, type Task } from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import { bluetoothOf } from '../../services/bluetooth/bluetooth.js';
import { displayOf } from '../../services/display/instance.js';
import { GlobalPopup } from '../../ui/global-popup.js';
import { Key } from '../../ui/keys.js';
import { LIST_STYLES } from '../../ui/lists/list-styles.js';
import { ListView, textItems } from '../../ui/lists/list-view.js';
import { lookOf } from '../../ui/look.js';
import { Heading } from '../../ui/popups/parts.js';
import { Popup } from '../../ui/popups/popup.js';
import { classParts } from '../btdevice/device-class.js';
import { Answer, Selection } from './parameters.js';

export function notifier(guest: Guest, input: Descriptor, response: Descriptor, request: Request): Task<() => void> {
  const filter = new Selection(guest, input.pointer);
  const wanted = input.length > 0 && filter.hasClass ? classParts(filter.deviceClass).majorClass : 0;
  const devices = bluetoothOf(guest.kernel).inRange.filter(
    ({ deviceClass }) => wanted === 0 || classParts(deviceClass).majorClass === wanted,
  );
  const answer = new Answer(guest, response.pointer);
  const display = displayOf(guest.kernel);
  const look = lookOf(display);
  const list = new ListView(look, LIST_STYLES.popupSingle, textItems(devices.map(({ name }) => name)));
  Object.assign(list, { focused: true, emptyText: 'No devices found' });
  const dialog = new Popup(look, 'dialog', [Object.assign(new Heading(look), { text: 'Devices found:' }), list]);
  list.refresh();

  const finish = (code: number): void => {
    request.complete(code);
    popup.close();
  };
  const popup = new GlobalPopup(display, dialog, {
    softkeys: { left: devices.length > 0 ? 'Select' : '', right: 'Cancel' },
    onKey(code): void {
      if (code === Key.RightSoftkey) return finish(KErrCancel);
      if (list.handleKey(code) || devices.length === 0 || (code !== Key.Select && code !== Key.LeftSoftkey)) return;
      const { address, name, deviceClass } = devices[list.scroller.current];
      const values = { device: address, name, deviceClass, hasAddress: 1, hasName: 1, hasClass: 1 };
      if (request.isPending) guest.process.withMemory(() => Object.assign(answer, values));
      finish(KErrNone);
    },
  });
  return completed(() => popup.close());
}
