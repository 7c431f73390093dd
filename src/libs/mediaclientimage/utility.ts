// CMdaImageUtility: an active object that does one thing to a picture at a time, and then tells its observer.
import { declareExports, type Guest, GuestObject, HostState, type Task, type ViewClass } from '../../abi/index.js';
import type { Frame } from '../../graphics/images/decode.js';
import { KErrNotReady } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { errorOf } from '../efsrv/failures.js';
import { Active } from '../euser/active/active.js';
import { frameInfoOf } from '../imageconversion/frame-info.js';
import { TFrameInfo } from './frames.js';

export class ImageObserver extends GuestObject.extend('MMdaImageUtilObserver') {}

type Stage = 'Create' | 'Open' | 'Convert';

interface State {
  readonly observer: ImageObserver;
  next?: { readonly stage: Stage; readonly work: () => void };
  /** Of what has been opened. */
  frames: readonly Frame[];
  /** Gives up what has been created. */
  close?: () => void;
}

const states = new HostState<State>('CMdaImageUtility');

export class Utility extends Active.extend('CMdaImageUtility') {
  get state(): State {
    return states.of(this);
  }

  /** The observer gets the code that `work` leaves with. */
  beginL(stage: Stage, work: () => void): void {
    if (this.isActive) throw new Leave(KErrNotReady);
    this.state.next = { stage, work };
    this.completeSelf();
  }

  *close(): Task {
    const { state } = this;
    yield* this.cancel();
    state.close?.();
    Object.assign(state, { frames: [], close: undefined });
  }
}

export function createUtilityL(view: ViewClass<Active>, observer: ImageObserver, guest: Guest): Active {
  const utility = guest.createL(view);
  states.set(utility, { observer, frames: [] });
  utility.add();
  return utility;
}

const KINDS = ['CMdaImageDataReadUtility', 'CMdaImageDataWriteUtility', 'CMdaImageBitmapToBitmapUtility'] as const;
const MAKEABLE = ['FileToBitmap', 'DescToBitmap', 'BitmapToFile', 'BitmapToDesc', 'BitmapToBitmap'] as const;

const { method, func, declarations } = declareExports({
  CMdaImageUtility: Utility,
  CMdaImageDataReadUtility: Utility,
  CMdaImageDataWriteUtility: Utility,
  CMdaImageBitmapToBitmapUtility: Utility,
  MMdaImageUtilObserver: ImageObserver,
  TFrameInfo,
});
export const utilityExports = declarations;

for (const name of MAKEABLE.map((kind) => `CMdaImage${kind}Utility` as const)) {
  const view = Utility.extend(name);
  func(`${name}::NewL(MMdaImageUtilObserver&, CMdaServer*)`, (observer, _server, guest) =>
    createUtilityL(view, observer, guest),
  );
  method(`${name}::~${name}()`, (utility: GuestObject) => utility.as(Utility).close());
}

for (const kind of KINDS) {
  method(`${kind}::RunL()`, function* ({ state }: Utility) {
    const { stage, work } = state.next!;
    yield* state.observer.callVirtual(`Miuo${stage}Complete`, errorOf(work));
  });
  method(`${kind}::DoCancel()`, ({ state }: Utility) => void (state.next = undefined));
  method(`${kind}::CancelConvertL()`, (utility: Utility) =>
    utility.state.next?.stage === 'Convert' ? utility.cancel() : undefined,
  );
}

method('CMdaImageUtility::Close()', (utility) => utility.close());
method('CMdaImageUtility::FrameCount() const', ({ state }) => state.frames.length);
method('CMdaImageUtility::FrameInfo(int, TFrameInfo&) const', ({ state: { frames } }, index, info) => {
  if (!(index in frames)) throw new Panic('USER', 0, `the picture has no frame ${index}`);
  info.value = frameInfoOf(frames[index]);
});
