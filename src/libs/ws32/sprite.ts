// RWsSprite: a small picture, which may be animated, that floats over a window.
import { bool32, declareExports, int32, TPoint, uint32, valueStruct, type ValueOf } from '../../abi/index.js';
import { rectOf } from '../../graphics/geometry.js';
import type { Point } from '../../graphics/geometry.js';
import type { Timer } from '../../kernel/clock.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import type { WindowNode } from '../../services/display/window-node.js';
import { Window } from '../../services/display/window.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import type { SharedBitmap } from '../fbscli/shared-bitmap.js';
import { WsObject } from './connection.js';
import { WsSession } from './session.js';
import { WsNode } from './window-node.js';

const IN_FRONT_OF_SIBLINGS = 0x7fff_ffff;

const TSpriteMember = valueStruct({
  bitmap: uint32,
  mask: uint32,
  invertsMask: bool32,
  drawMode: int32,
  offset: TPoint,
  interval: int32,
});

interface Member {
  readonly bitmap?: SharedBitmap;
  readonly mask?: SharedBitmap;
  readonly invertsMask: boolean;
  readonly offset: Point;
  readonly interval: number;
}

class Sprite {
  readonly members: Member[] = [];
  private readonly window: Window;
  private current = 0;
  private timer: Timer | undefined;

  constructor(
    parent: WindowNode,
    public position: Point,
  ) {
    this.window = new Window(parent, {
      translucent: true,
      paint: (painter) => {
        const { bitmap, mask, invertsMask } = this.members[this.current] ?? {};
        if (bitmap)
          painter.blit(bitmap.bitmap, { x: 0, y: 0 }, { mask: mask && { bitmap: mask.bitmap, inverted: invertsMask } });
      },
    });
    this.window.ignoresPointer = true;
    this.window.setOrdinalPosition(0, IN_FRONT_OF_SIBLINGS);
  }

  activate(): void {
    this.window.activate();
    this.show(0);
  }

  refresh(): void {
    const { bitmap, offset = { x: 0, y: 0 } } = this.members[this.current] ?? {};
    const at = { x: this.position.x + offset.x, y: this.position.y + offset.y };
    this.window.setRect(rectOf(bitmap?.bitmap ?? { width: 0, height: 0 }, at));
    this.window.invalidate();
  }

  close(): void {
    this.timer?.cancel();
    this.window.close();
  }

  private show(index: number): void {
    if (this.window.isClosed) return;
    this.current = index;
    this.refresh();
    this.timer?.cancel();
    const { interval = 0 } = this.members[index] ?? {};
    if (this.members.length < 2 || interval <= 0) return;
    this.timer = this.window.display.clock.after(interval, () => this.show((index + 1) % this.members.length));
  }
}

const { method, declarations } = declareExports({
  RWsSpriteBase: WsObject,
  RWsSprite: WsObject,
  RWsSession: WsSession,
  RWindowTreeNode: WsNode,
  TSpriteMember,
});
export const spriteExports = declarations;

function setMember(self: WsObject, index: number, member: ValueOf<typeof TSpriteMember>): number {
  const sprite = self.target(Sprite);
  if (index < 0 || index > sprite.members.length) return KErrArgument;
  const [bitmap, mask] = [member.bitmap, member.mask].map((address) => self.guest.view(FbsBitmap, address)?.shared);
  sprite.members[index] = { ...member, bitmap, mask };
  sprite.refresh();
  return KErrNone;
}

method('RWsSprite::RWsSprite()', (self) => self.attach());
method('RWsSprite::RWsSprite(RWsSession&)', (self, session) => self.attach(session));
method('RWsSprite::Construct(RWindowTreeNode&, TPoint const&, int)', (self, { node }, position) => {
  self.wsHandle = self.connection.add(new Sprite(node, position));
  return KErrNone;
});
method('RWsSprite::SetPosition(TPoint const&)', (self, position) =>
  Object.assign(self.target(Sprite), { position }).refresh(),
);
method('RWsSpriteBase::AppendMember(TSpriteMember const&)', (self, member) =>
  setMember(self, self.target(Sprite).members.length, member),
);
method('RWsSpriteBase::UpdateMember(int, TSpriteMember const&)', setMember);
method('RWsSpriteBase::UpdateMember(int)', (self) => self.target(Sprite).refresh());
method('RWsSpriteBase::Activate()', (self) => {
  self.target(Sprite).activate();
  return KErrNone;
});
method('RWsSpriteBase::Close()', (self) => (self.detach() as Sprite | undefined)?.close());
