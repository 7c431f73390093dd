// CAknBitmapAnimation: a control that shows frames in turn. A phone's window server steps it; here the application does.
import { declareExports, type Guest, HostState, pointerTo, type Task } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { rectAt } from '../../../graphics/geometry.js';
import type { Timer } from '../../../kernel/clock.js';
import { KErrNone, KErrOverflow } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { folderOf } from '../../../services/files/paths.js';
import { createIconL } from '../../aknicon/icon.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { AnimationData, Frame, PlayMode } from '../../bmpanim/index.js';
import { Control } from '../../cone/control.js';
import { paintControl } from '../../cone/widget-control.js';
import { joinName, parseName } from '../../efsrv/file-name.js';
import { bitmapIcon } from '../../egul/icon.js';
import { later, redraw } from '../../eikcoctl/shown-widget.js';
import { AknAppUi } from '../application/app-ui.js';

const SHORTEST_FRAME_MILLISECONDS = 30;
const MICROSECONDS_PER_MILLISECOND = 1000;

/** `shown` is undefined until it is started or given a frame. */
const players = new HostState<{ shown?: number; direction: 1 | -1; timer?: Timer }>('CAknBitmapAnimation');

class Animation extends Control.extend('CAknBitmapAnimation', {
  ownData: ['iBitmapAnimData', pointerTo(() => AnimationData)],
}) {
  get data(): AnimationData {
    return this.ownData!;
  }

  stop(): void {
    players.find(this)?.timer?.cancel();
  }

  show(index: number): void {
    this.stop();
    players.of(this).shown = index;
    redraw(this);
  }

  playFrom(index: number): void {
    const { data } = this;
    const frame = data.frames.at(index);
    if (!frame) return;
    this.show(index);
    const milliseconds = Math.max(SHORTEST_FRAME_MILLISECONDS, data.millisecondsOf(frame));
    players.of(this).timer = later(this, milliseconds * MICROSECONDS_PER_MILLISECOND, () => this.advance(index));
  }

  /** The last frame stays when there is no next. */
  private advance(from: number): void {
    const player = players.of(this);
    const { playMode, array } = this.data;
    const isWithin = (index: number): boolean => index >= 0 && index < array.count;
    if (playMode === PlayMode.Bounce && !isWithin(from + player.direction)) player.direction *= -1;
    const next = playMode === PlayMode.Cycle ? (from + 1) % array.count : from + player.direction;
    if (isWithin(next) && next !== from) this.playFrom(next);
  }
}

/** An ARRAY of BMPANIM_FRAME. Each frame is on the cleanup stack until `take` has it. */
function* readFramesL({ guest, coeEnv }: Animation, id: number, file: string, take: (frame: Frame) => Task): Task {
  const readOne = (reader: ResourceReader): number[] => reader.repeat(5, () => reader.i16());
  const rows = id ? coeEnv.resources.parse(id, (reader) => reader.array(() => readOne(reader))) : [];
  for (const [milliseconds, x, y, bitmapId, maskId] of rows) {
    const frame = guest.cleanup.push(Object.assign(guest.createL(Frame), { milliseconds, position: { x, y } }));
    if (bitmapId >= 0) Object.assign(frame, createIconL(guest, file, bitmapId, maskId));
    yield* take(frame);
    guest.cleanup.pop();
  }
}

function createL(guest: Guest): Animation {
  const animation = guest.cleanup.push(guest.createL(Animation).construct());
  players.set(animation, { direction: 1 });
  animation.ownData = AnimationData.createL(guest);
  return guest.cleanup.popped(animation);
}

const { method, func, declarations } = declareExports({
  CAknBitmapAnimation: Animation,
  TResourceReader: GuestResourceReader,
});
export const bitmapAnimationExports = declarations;

const CLASS = 'CAknBitmapAnimation';

func(`${CLASS}::NewL()`, createL);
method(`${CLASS}::~${CLASS}()`, (animation, guest) => {
  animation.stop();
  return guest.delete(animation.ownData);
});

method(`${CLASS}::ConstructFromResourceL(TResourceReader&)`, function* (animation, source) {
  const { data } = animation;
  const [milliseconds, playMode, flash, file, frames, background] = source.read(
    (reader) => [reader.i16(), reader.i16(), reader.u8(), reader.ltext(), reader.i32(), reader.i32()] as const,
  );
  const path = joinName(parseName(file, folderOf(yield* animation.coeEnv.ui.as(AknAppUi).application!.fullName())));
  Object.assign(data, { milliseconds, playMode, flashes: flash !== 0 });
  yield* data.deleteFrames();
  yield* readFramesL(animation, frames, path, (frame) => data.appendL(frame));
  yield* readFramesL(animation, background, path, (frame) => data.setBackground(frame));
});

method(`${CLASS}::SizeChanged()`, redraw);
method(`${CLASS}::PositionChanged()`, redraw);
method(`${CLASS}::BitmapAnimData() const`, (animation) => animation.data);
method(`${CLASS}::MinimumSize() -> TSize`, ({ data }) => data.extent);
method(`${CLASS}::SetFrameIntervalL(int)`, ({ data }, milliseconds) => void (data.milliseconds = milliseconds));

method(`${CLASS}::StartAnimationL()`, (animation) => {
  players.of(animation).direction = 1;
  animation.playFrom(0);
});
method(`${CLASS}::CancelAnimation()`, (animation) => {
  animation.stop();
  return KErrNone;
});
method(`${CLASS}::SetFrameIndexL(int)`, (animation, index) => {
  if (index < 0 || index >= animation.data.array.count) throw new Leave(KErrOverflow);
  animation.show(index);
});

method(`${CLASS}::Draw(TRect const&) const`, (animation) => {
  const { data, position } = animation;
  const { shown } = players.of(animation);
  for (const frame of shown === undefined ? [] : [data.background, data.frames.at(shown)]) {
    const picture = frame?.bitmap?.bitmap;
    if (!picture) continue;
    const place = rectAt(position.x + frame.position.x, position.y + frame.position.y, picture.width, picture.height);
    paintControl(animation, (canvas) => canvas.icon(bitmapIcon(frame.bitmap, frame.mask), place));
  }
});
