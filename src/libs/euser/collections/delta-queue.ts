// TDeltaQue: a queue in order of time, in which each link holds only its distance from the one before.
import { declareExports, int32, type Ref, uint32 } from '../../../abi/index.js';
import { DoubleLink, DoubleQueue } from './queues.js';

class DeltaLink extends DoubleLink.extend('TDeltaQueLink', { delta: ['iDelta', int32] }) {}

class DeltaQueue extends DoubleQueue.extend('TDeltaQueBase', { firstDelta: ['iFirstDelta', uint32] }) {
  /** Undefined at the head, which ends the ring. */
  linkAt(address: number): DeltaLink | undefined {
    return address === this.address ? undefined : new DeltaLink(this.guest, address);
  }

  get first(): DeltaLink | undefined {
    return this.linkAt(this.next);
  }

  /** Inline code reads the first link's delta through a pointer. */
  pointAtFirst(): void {
    const DELTA_OFFSET = 8;
    this.firstDelta = this.isEmpty ? 0 : this.next + DELTA_OFFSET;
  }

  clear(offset?: number): void {
    this.reset(offset);
    this.pointAtFirst();
  }

  remove(link: DeltaLink): void {
    const following = this.linkAt(link.next);
    if (following) following.delta += link.delta;
    link.unlink();
    this.pointAtFirst();
  }

  countDown(amount: number): boolean {
    const { first } = this;
    return first !== undefined && (first.delta -= amount) <= 0;
  }
}

const { method, declarations } = declareExports({ TDeltaQueBase: DeltaQueue });
export const deltaQueueExports = declarations;

method('TDeltaQueBase::TDeltaQueBase()', (queue: DeltaQueue) => queue.clear(0));
method('TDeltaQueBase::TDeltaQueBase(int)', (queue: DeltaQueue, offset: number) => queue.clear(offset));
method('TDeltaQueBase::Reset()', (queue: DeltaQueue) => queue.clear());
method('TDeltaQueBase::CountDown()', (queue: DeltaQueue) => queue.countDown(1));
method('TDeltaQueBase::CountDown(int)', (queue: DeltaQueue, amount: number) => queue.countDown(amount));
method('TDeltaQueBase::DoRemove(void*)', (queue: DeltaQueue, element: number) =>
  queue.remove(queue.linkOf(element).as(DeltaLink)),
);

method('TDeltaQueBase::FirstDelta(int&)', ({ first }: DeltaQueue, delta: Ref<number>) => {
  if (first) delta.value = first.delta;
  return first !== undefined;
});

method('TDeltaQueBase::DoAddDelta(void*, int)', (queue: DeltaQueue, element: number, delay: number) => {
  const link = queue.linkOf(element).as(DeltaLink);
  let [delta, following] = [delay, queue.first];
  for (; following && following.delta <= delta; following = queue.linkAt(following.next)) delta -= following.delta;
  link.delta = delta;
  link.insertAfter((following ?? queue).previous);
  if (following) following.delta -= delta;
  queue.pointAtFirst();
});

method('TDeltaQueBase::DoRemoveFirst()', (queue: DeltaQueue) => {
  const { first } = queue;
  if (!first || first.delta > 0) return 0;
  queue.remove(first);
  return first.address - queue.offset;
});
