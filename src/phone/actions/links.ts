// Playing the hosts that send datagrams to the phone, and the devices on its serial ports.
import { InputError } from '../../formats/input-error.js';
import { checkedPort, datagramsOf, LONGEST_DATAGRAM, parseEndpoint } from '../../services/links/datagrams.js';
import { serialPortNamed, serialSignalNamed } from '../../services/links/serial-ports.js';
import { radioOf } from '../../services/telephony/radio.js';
import type { Driver } from '../driver.js';

export const linkActions = {
  receiveDatagram(driver: Driver, port: number, sender: string, bytes: Uint8Array): Promise<void> {
    if (bytes.length > LONGEST_DATAGRAM) throw new InputError(`A datagram has at most ${LONGEST_DATAGRAM} bytes.`);
    radioOf(driver.kernel).requireService('A datagram');
    const data = Buffer.from(bytes).toString('latin1');
    datagramsOf(driver.kernel).deliver({ remote: parseEndpoint(sender), localPort: checkedPort(port), data });
    return driver.settle();
  },

  sendFromSerialDevice(driver: Driver, name: string, bytes: Uint8Array): Promise<void> {
    const port = serialPortNamed(driver.kernel, name);
    if (port.owner === undefined) throw driver.failure(`No app has "${port.name}" open.`);
    port.sendToPhone(Buffer.from(bytes).toString('latin1'));
    return driver.settle();
  },

  setSerialSignal(driver: Driver, name: string, signal: string, isRaised: boolean): Promise<void> {
    serialPortNamed(driver.kernel, name).setSignal(serialSignalNamed(signal), isRaised);
    return driver.settle();
  },
};
