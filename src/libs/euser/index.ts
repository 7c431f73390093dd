// euser.dll: the user library, which every program links to.
import { Library } from '../../abi/index.js';
import { activeExports } from './active/active.js';
import { callBackExports } from './active/callbacks.js';
import { deltaTimerExports } from './active/delta-timer.js';
import { hostActiveExports } from './active/host-active.js';
import { schedulerWaitExports } from './active/scheduler-wait.js';
import { schedulerExports } from './active/scheduler.js';
import { activeTimerExports } from './active/timers.js';
import { allocationExports } from './allocation.js';
import { baseExports } from './base.js';
import { cleanupObjectExports } from './cleanup-object.js';
import { cleanupExports } from './cleanup.js';
import { arrayExports } from './collections/arrays.js';
import { bitMapAllocatorExports } from './collections/bit-map-allocator.js';
import { bufferExports } from './collections/buffers.js';
import { circularBufferExports } from './collections/circular-buffers.js';
import { deltaQueueExports } from './collections/delta-queue.js';
import { hashTableExports } from './collections/hash-tables.js';
import { keyExports } from './collections/keys.js';
import { objectExports } from './collections/objects.js';
import { queueExports } from './collections/queues.js';
import { rArrayExports } from './collections/r-arrays.js';
import { consoleExports } from './console.js';
import { debugExports } from './debug.js';
import { point3DExports } from './geometry/point-3d.js';
import { regionExports } from './geometry/region.js';
import { shapeExports } from './geometry/shapes.js';
import { halExports } from './hal.js';
import { huffmanExports } from './huffman.js';
import { atomicExports } from './kernel/atomics.js';
import { driverExports } from './kernel/drivers.js';
import { processorExports } from './kernel/processor.js';
import { readWriteLockExports } from './kernel/read-write-lock.js';
import { threadCreateInfoExports } from './kernel/thread-create-info.js';
import { userHeapExports } from './kernel/user-heap.js';
import { rawEventExports } from './raw-event.js';
import { allocatorExports } from './kernel/allocator.js';
import { chunkExports } from './kernel/chunks.js';
import { handleExports } from './kernel/handle.js';
import { libraryExports } from './kernel/library.js';
import { lifetimeExports } from './kernel/lifetime.js';
import { lockExports } from './kernel/locks.js';
import { messageQueueExports } from './kernel/message-queue.js';
import { messageExports } from './kernel/message.js';
import { policyServerExports } from './kernel/policy-server.js';
import { processExports } from './kernel/process.js';
import { propertyExports } from './kernel/property.js';
import { securityExports } from './kernel/security.js';
import { serverExports } from './kernel/server.js';
import { sessionExports } from './kernel/session.js';
import { threadExports } from './kernel/thread.js';
import { undertakerExports } from './kernel/undertaker.js';
import { mathExports } from './math/math.js';
import { realXConversionExports, realXExports } from './math/real-x.js';
import { memExports } from './mem.js';
import { notifierExports } from './notifier.js';
import { testExports } from './r-test.js';
import { refExports } from './ref.js';
import { requestExports } from './requests.js';
import { startUpExports } from './start-up.js';
import { characterExports } from './text/characters.js';
import { descriptorConstructorExports } from './text/constructors.js';
import { constantDescriptorExports } from './text/des-c.js';
import { descriptorExports } from './text/des.js';
import { formattingExports } from './text/formatting.js';
import { heapDescriptorExports } from './text/heap-descriptors.js';
import { lexExports } from './text/lex.js';
import { changeNotifierExports } from './time/change-notifier.js';
import { dateTimeExports } from './time/date-time.js';
import { extendedLocaleExports } from './time/extended-locale.js';
import { localeMessageExports } from './time/locale-messages.js';
import { localeExports } from './time/locale.js';
import { timeParseExports } from './time/time-parse.js';
import { timeExports } from './time/time.js';
import { timerExports } from './time/timer.js';
import { uidExports } from './uids.js';
import { versionExports } from './version.js';

export const library = new Library(
  activeExports,
  activeTimerExports,
  allocationExports,
  allocatorExports,
  arrayExports,
  atomicExports,
  baseExports,
  bitMapAllocatorExports,
  bufferExports,
  callBackExports,
  changeNotifierExports,
  characterExports,
  chunkExports,
  circularBufferExports,
  cleanupExports,
  cleanupObjectExports,
  consoleExports,
  constantDescriptorExports,
  dateTimeExports,
  debugExports,
  deltaQueueExports,
  deltaTimerExports,
  descriptorConstructorExports,
  descriptorExports,
  driverExports,
  extendedLocaleExports,
  formattingExports,
  halExports,
  handleExports,
  hashTableExports,
  heapDescriptorExports,
  hostActiveExports,
  huffmanExports,
  keyExports,
  lexExports,
  libraryExports,
  lifetimeExports,
  localeExports,
  localeMessageExports,
  lockExports,
  mathExports,
  memExports,
  messageExports,
  messageQueueExports,
  notifierExports,
  objectExports,
  point3DExports,
  policyServerExports,
  processExports,
  processorExports,
  propertyExports,
  queueExports,
  rArrayExports,
  rawEventExports,
  readWriteLockExports,
  realXConversionExports,
  realXExports,
  refExports,
  regionExports,
  requestExports,
  schedulerExports,
  schedulerWaitExports,
  securityExports,
  serverExports,
  sessionExports,
  shapeExports,
  startUpExports,
  testExports,
  threadCreateInfoExports,
  threadExports,
  timeExports,
  timeParseExports,
  timerExports,
  uidExports,
  undertakerExports,
  userHeapExports,
  versionExports,
);
