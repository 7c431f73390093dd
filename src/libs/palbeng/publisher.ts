// CPAlbPublisher, which tells its subscribers of events, and TPAlbAutoSubscriber, which subscribes for as long as it lives.
import { CBase, declareExports, GuestObject, HostState, pointerTo } from '../../abi/index.js';

class Subscriber extends GuestObject.extend('MPAlbSubscriber') {}

const subscribers = new HostState<Subscriber[]>('CPAlbPublisher');

class Publisher extends CBase.extend('CPAlbPublisher') {
  attach(subscriber: Subscriber | null): void {
    if (subscriber) subscribers.of(this).push(subscriber);
  }

  detach(subscriber: Subscriber | null): void {
    const attached = subscribers.of(this);
    const index = attached.findIndex(({ address }) => address === subscriber?.address);
    if (index >= 0) attached.splice(index, 1);
  }
}

class AutoSubscriber extends GuestObject.extend('TPAlbAutoSubscriber', {
  publisher: ['iPublisher', pointerTo(() => Publisher)],
  subscriber: ['iSubscriber', pointerTo(() => Subscriber)],
}) {}

const { method, inert, declarations } = declareExports({
  CPAlbPublisher: Publisher,
  MPAlbSubscriber: Subscriber,
  TPAlbAutoSubscriber: AutoSubscriber,
});
export const publisherExports = declarations;

method('CPAlbPublisher::CPAlbPublisher()', (publisher) => void subscribers.set(publisher, []));
// The list is on the host, and needs no room.
inert('CPAlbPublisher::ConstructL()');
method('CPAlbPublisher::~CPAlbPublisher()', () => {});
method('CPAlbPublisher::AttachL(MPAlbSubscriber*)', (publisher, subscriber) => publisher.attach(subscriber));
method('CPAlbPublisher::Detach(MPAlbSubscriber*)', (publisher, subscriber) => publisher.detach(subscriber));
method('CPAlbPublisher::Notify(int)', function* (publisher, event) {
  const attached = subscribers.of(publisher);
  // One that is told may detach itself or another.
  for (const subscriber of attached.slice()) {
    if (attached.includes(subscriber)) yield* subscriber.callVirtual('Update', publisher, event);
  }
});

method('TPAlbAutoSubscriber::TPAlbAutoSubscriber()', (self) => void (self.publisher = self.subscriber = null));
method('TPAlbAutoSubscriber::ConnectL(CPAlbPublisher*, MPAlbSubscriber*)', (self, publisher, subscriber) => {
  publisher?.attach(subscriber);
  Object.assign(self, { publisher, subscriber });
});
method('TPAlbAutoSubscriber::~TPAlbAutoSubscriber()', ({ publisher, subscriber }) => publisher?.detach(subscriber));
