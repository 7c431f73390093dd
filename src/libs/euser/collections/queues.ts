// The intrusive linked lists: TSglQue, TDblQue, TPriQue and their iterators.
import { declareExports, GuestObject, int32, pointerTo, uint32 } from '../../../abi/index.js';
import { Panic } from '../../../kernel/failures.js';

const ESQueOffsetNotAligned = 75;
const ESQueLinkNotQueued = 76;
const ETQueOffsetNotAligned = 78;
const ETQueQueueEmpty = 79;

/** A queue's head looks like a link too, so the first element needs no special case. */
class SingleLink extends GuestObject.extend('TSglQueLink', { next: ['iNext', uint32] }) {
  insertAfter(previous: SingleLink): void {
    this.next = previous.next;
    previous.next = this.address;
  }
}

class SingleQueue extends SingleLink.extend('TSglQueBase', {
  last: ['iLast', pointerTo(() => SingleLink)],
  offset: ['iOffset', int32],
}) {
  linkOf(element: number): SingleLink {
    return new SingleLink(this.guest, element + this.offset);
  }

  reset(offset = this.offset): void {
    Object.assign(this, { next: 0, last: this, offset: aligned(offset, ESQueOffsetNotAligned) });
  }
}

export class DoubleLink extends GuestObject.extend('TDblQueLinkBase', {
  next: ['iNext', uint32],
  previous: ['iPrev', uint32],
}) {
  insertAfter(previous: number): void {
    const link = new DoubleLink(this.guest, previous);
    Object.assign(this, { next: link.next, previous });
    new DoubleLink(this.guest, link.next).previous = this.address;
    link.next = this.address;
  }

  unlink(): void {
    const { guest, next, previous } = this;
    if (next === 0) return;
    new DoubleLink(guest, previous).next = next;
    new DoubleLink(guest, next).previous = previous;
    this.next = 0;
  }
}

class PriorityLink extends DoubleLink.extend('TPriQueLink', { priority: ['iPriority', int32] }) {}

export class DoubleQueue extends DoubleLink.extend('TDblQueBase', { offset: ['iOffset', int32] }) {
  get isEmpty(): boolean {
    return this.next === this.address;
  }

  linkOf(element: number): DoubleLink {
    return new DoubleLink(this.guest, element + this.offset);
  }

  reset(offset = this.offset): void {
    Object.assign(this, { next: this.address, previous: this.address, offset: aligned(offset, ETQueOffsetNotAligned) });
  }
}

const ITERATOR_FIELDS = { offset: ['iOffset', int32], head: ['iHead', uint32], next: ['iNext', uint32] } as const;

class SingleIterator extends GuestObject.extend('TSglQueIterBase', ITERATOR_FIELDS) {
  get current(): number {
    return this.next === 0 ? 0 : this.next - this.offset;
  }
}

export class DoubleIterator extends GuestObject.extend('TDblQueIterBase', ITERATOR_FIELDS) {
  start({ offset, address, next }: DoubleQueue): void {
    Object.assign(this, { offset, head: address, next });
  }

  get current(): number {
    return this.next === this.head ? 0 : this.next - this.offset;
  }
}

function aligned(offset: number, reason: number): number {
  if (offset % 4 !== 0) throw new Panic('USER', reason, `a link offset of ${offset}`);
  return offset;
}

function advance(iterator: SingleIterator | DoubleIterator, direction: 'next' | 'previous'): number {
  const { current } = iterator;
  if (current !== 0) iterator.next = new DoubleLink(iterator.guest, iterator.next)[direction];
  return current;
}

const { method, declarations } = declareExports({
  TSglQueLink: SingleLink,
  TSglQueBase: SingleQueue,
  TSglQueIterBase: SingleIterator,
  TDblQueLinkBase: DoubleLink,
  TDblQueLink: DoubleLink,
  TDblQueBase: DoubleQueue,
  TDblQueIterBase: DoubleIterator,
});
export const queueExports = declarations;

for (const kind of ['TSglQue', 'TDblQue'] as const) {
  type Queue = SingleQueue | DoubleQueue;
  type Iterator = SingleIterator | DoubleIterator;
  method(`${kind}Base::${kind}Base()`, (queue: Queue) => queue.reset(0));
  method(`${kind}Base::${kind}Base(int)`, (queue: Queue, offset: number) => queue.reset(offset));
  method(`${kind}Base::Reset()`, (queue: Queue) => queue.reset());
  method(
    `${kind}Base::SetOffset(int)`,
    (queue: Queue, offset: number) =>
      void (queue.offset = aligned(offset, kind === 'TSglQue' ? ESQueOffsetNotAligned : ETQueOffsetNotAligned)),
  );

  method(
    `${kind}IterBase::${kind}IterBase(${kind}Base&)`,
    (iterator: Iterator, { offset, address, next }: Queue) =>
      void Object.assign(iterator, { offset, head: address, next }),
  );
  method(
    `${kind}IterBase::SetToFirst()`,
    (iterator: Iterator) => void (iterator.next = new SingleLink(iterator.guest, iterator.head).next),
  );
  method(
    `${kind}IterBase::DoSet(void*)`,
    (iterator: Iterator, element: number) => void (iterator.next = element + iterator.offset),
  );
  method(`${kind}IterBase::DoCurrent()`, (iterator: Iterator) => iterator.current);
  method(`${kind}IterBase::DoPostInc()`, (iterator: Iterator) => advance(iterator, 'next'));
}

method('TSglQueLink::Enque(TSglQueLink*)', (link: SingleLink, previous: SingleLink | null) =>
  link.insertAfter(previous ?? new SingleLink(link.guest, 0)),
);
method('TSglQueBase::IsEmpty() const', (queue: SingleQueue) => queue.next === 0);

method('TSglQueBase::DoAddFirst(void*)', (queue: SingleQueue, element: number) => {
  const link = queue.linkOf(element);
  link.insertAfter(queue);
  if (link.next === 0) queue.last = link;
});

method('TSglQueBase::DoAddLast(void*)', (queue: SingleQueue, element: number) => {
  const link = queue.linkOf(element);
  link.insertAfter(queue.last ?? queue);
  queue.last = link;
});

method('TSglQueBase::DoRemove(void*)', (queue: SingleQueue, element: number) => {
  const link = queue.linkOf(element);
  let previous: SingleLink = queue;
  while (previous.next !== link.address) {
    if (previous.next === 0)
      throw new Panic('USER', ESQueLinkNotQueued, 'a removal of something that is not in the queue');
    previous = new SingleLink(queue.guest, previous.next);
  }
  previous.next = link.next;
  if (link.next === 0) queue.last = previous;
});

method('TDblQueLinkBase::Enque(TDblQueLinkBase*)', (link: DoubleLink, previous: DoubleLink | null) =>
  link.insertAfter(previous?.address ?? 0),
);
method('TDblQueLinkBase::AddBefore(TDblQueLinkBase*)', (link: DoubleLink, next: DoubleLink | null) =>
  link.insertAfter(next?.previous ?? 0),
);
method('TDblQueLink::Deque()', (link: DoubleLink) => link.unlink());
method('TDblQueBase::IsEmpty() const', (queue: DoubleQueue) => queue.isEmpty);
method('TDblQueBase::DoAddFirst(void*)', (queue: DoubleQueue, element: number) =>
  queue.linkOf(element).insertAfter(queue.address),
);
method('TDblQueBase::DoAddLast(void*)', (queue: DoubleQueue, element: number) =>
  queue.linkOf(element).insertAfter(queue.previous),
);

method('TDblQueBase::DoAddPriority(void*)', (queue: DoubleQueue, element: number) => {
  const link = queue.linkOf(element).as(PriorityLink);
  let next = new PriorityLink(queue.guest, queue.next);
  while (next.address !== queue.address && next.priority >= link.priority)
    next = new PriorityLink(queue.guest, next.next);
  link.insertAfter(next.previous);
});

method('TDblQueBase::__DbgTestEmpty() const', (queue: DoubleQueue) => {
  if (queue.isEmpty) throw new Panic('USER', ETQueQueueEmpty, 'the first or last element of an empty queue');
});

method(
  'TDblQueIterBase::SetToLast()',
  (iterator: DoubleIterator) => void (iterator.next = new DoubleLink(iterator.guest, iterator.head).previous),
);
method('TDblQueIterBase::DoPostDec()', (iterator: DoubleIterator) => advance(iterator, 'previous'));
