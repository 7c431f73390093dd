// CLogEventType and TLogConfig.
import { bool32, CBase, declareExports, uint16, uint32, uint8, valueStruct } from '../../abi/index.js';
import type { EventTypeEntry } from '../../services/log/log-event.js';
import { TEXT_POINTER } from '../logwrap/log-event.js';
import { allocateTextsL, freeTexts, readTexts, writeTexts } from '../logwrap/text-fields.js';

const TEXTS = ['description'] as const;

export const TLogConfig = valueStruct({ maxEvents: uint16, maxRecent: uint8, maxAgeSeconds: uint32 });

export class GuestEventType extends CBase.extend('CLogEventType', {
  uid: ['iUid', uint32],
  description: ['iDescription', TEXT_POINTER],
  loggingEnabled: ['iLoggingEnabled', bool32],
}) {
  read(): EventTypeEntry {
    return { ...readTexts(this, TEXTS), loggingEnabled: this.loggingEnabled };
  }

  write(entry: EventTypeEntry): void {
    writeTexts(this, TEXTS, entry);
    this.loggingEnabled = entry.loggingEnabled;
  }
}

const { method, func, declarations } = declareExports({ CLogEventType: GuestEventType, TLogConfig });
export const eventTypeExports = declarations;

func('CLogEventType::NewL()', (guest) => {
  const type = guest.createL(GuestEventType);
  allocateTextsL(type, TEXTS);
  return type;
});

method('CLogEventType::Copy(CLogEventType const&)', (type, other) => {
  type.uid = other.uid;
  type.write(other.read());
});

method('CLogEventType::~CLogEventType()', (type) => freeTexts(type, TEXTS));

method('TLogConfig::TLogConfig()', (config) => {
  config.value = { maxEvents: 0, maxRecent: 0, maxAgeSeconds: 0 };
});
