// TSms, which holds a PDU, and TGsmTelNumber.
import { bool32, converted, GuestObject, int32, textBuffer, valueStruct } from '../../abi/index.js';
import type { PduMessage } from '../../formats/sms-pdu.js';
import { decodedPdu } from '../etel/messaging.js';

const NumberType = { unknown: 0x81, international: 0x91 };

export const TGsmTelNumber = converted(
  valueStruct({ type: int32, digits: textBuffer(100) }),
  ({ type, digits }) => (type === NumberType.international && !digits.startsWith('+') ? `+${digits}` : digits),
  (number) => ({
    type: number.startsWith('+') ? NumberType.international : NumberType.unknown,
    digits: number.replace('+', ''),
  }),
);

export class Sms extends GuestObject.extend('TSms', {
  format: ['iFormat', int32],
  /** Otherwise the PDU starts with the service centre. */
  usesDefaultCentre: ['iUseDefaultSca', bool32],
  pdu: ['iBuf', textBuffer(177, 1)],
}) {
  construct(pdu = '', usesDefaultCentre = true): void {
    Object.assign(this, { format: 0, usesDefaultCentre, pdu });
  }

  decoded(hasCentre: boolean = !this.usesDefaultCentre): PduMessage | undefined {
    return decodedPdu(Buffer.from(this.pdu, 'latin1'), hasCentre);
  }
}
