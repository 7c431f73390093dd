// The R classes of the HTTP client are each one pointer, to something of which a program sees nothing.
import { GuestObject } from '../../abi/index.js';

export class HttpHandle extends GuestObject {
  get target(): GuestObject {
    return new GuestObject(this.guest, this.guest.memory.readU32(this.address));
  }

  pointAt(address: number): void {
    this.guest.memory.write32(this.address, address);
  }
}
