// RWindowTreeNode: what window groups and windows have in common.
import { declareExports } from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { EventType } from '../../services/display/events.js';
import { WindowGroup } from '../../services/display/window-group.js';
import { WindowNode } from '../../services/display/window-node.js';
import { Window } from '../../services/display/window.js';
import { WsObject, wservPanic } from './connection.js';

const KOrdinalPositionSwitchToOwningWindow = 0x8000_0000 | 0;

export class WsNode extends WsObject.extend('RWindowTreeNode') {
  get node(): WindowNode {
    return this.target(WindowNode);
  }

  close(): void {
    (this.detach() as WindowNode | undefined)?.close();
  }
}

const { method, inert, declarations } = declareExports({ RWindowTreeNode: WsNode });
export const windowNodeExports = declarations;

function setOrdinalPosition({ node }: WsNode, position: number, priority?: number): void {
  if (!node.parent) throw wservPanic('parentDeleted', "the window's parent has been closed");
  if (position !== KOrdinalPositionSwitchToOwningWindow || !(node instanceof WindowGroup)) {
    return node.setOrdinalPosition(position, priority);
  }
  node.setOrdinalPosition(-1, priority);
  node.display.groupById(node.ownerId)?.setOrdinalPosition(0);
}

/** The client's handle for the nearest sibling of its own in that direction. */
function siblingHandle(node: WindowNode, step: number): number {
  const own = node.siblings.filter(({ client }) => client === node.client);
  return own[own.indexOf(node) + step]?.handle ?? 0;
}

method('RWindowTreeNode::Close()', (self) => self.close());
method('RWindowTreeNode::Destroy()', (self, guest) => {
  self.close();
  guest.heap.free(self.address);
});
method('RWindowTreeNode::ClientHandle() const', ({ node }) => node.handle);
method('RWindowTreeNode::Parent() const', ({ node }) => node.parent?.handle ?? 0);
method('RWindowTreeNode::Child() const', ({ node }) => node.children[0]?.handle ?? 0);
method('RWindowTreeNode::PrevSibling() const', ({ node }) => siblingHandle(node, -1));
method('RWindowTreeNode::NextSibling() const', ({ node }) => siblingHandle(node, 1));
method('RWindowTreeNode::ScreenNumber() const', () => 0);
method(
  'RWindowTreeNode::WindowGroupId()',
  ({ node }) => (node instanceof Window ? node.group : (node as WindowGroup))?.id ?? 0,
);
method('RWindowTreeNode::OrdinalPriority() const', ({ node }) => node.priority);
method('RWindowTreeNode::OrdinalPosition() const', ({ node }) => node.ordinalPosition);
method('RWindowTreeNode::FullOrdinalPosition() const', ({ node }) => node.siblings.indexOf(node));
method('RWindowTreeNode::SetOrdinalPosition(int)', (self, position) => setOrdinalPosition(self, position));
method('RWindowTreeNode::SetOrdinalPosition(int, int)', setOrdinalPosition);

method('RWindowTreeNode::SetNonFading(int)', ({ node }, isNonFading) => node.setNonFading(isNonFading !== 0));
method('RWindowTreeNode::SetFaded(int, RWindowTreeNode::TFadeControl)', ({ node }, isFaded, withChildren) =>
  node.setFaded(isFaded !== 0, withChildren !== 0),
);
method(
  'RWindowTreeNode::SetFaded(int, RWindowTreeNode::TFadeControl, unsigned char, unsigned char)',
  ({ node }, isFaded, withChildren, black, white) => node.setFaded(isFaded !== 0, withChildren !== 0, { black, white }),
);

export function subscribe({ node }: WsNode, type: number): number {
  node.subscriptions.add(type);
  if (type === EventType.WindowVisibilityChanged && node instanceof Window && !node.visibleRegion.isEmpty) {
    node.display.reportVisibility(node);
  }
  return KErrNone;
}

for (const [name, type] of [
  ['GroupChange', EventType.WindowGroupsChanged],
  ['FocusChange', EventType.FocusGroupChanged],
  ['GroupListChange', EventType.WindowGroupListChanged],
  ['VisibilityChange', EventType.WindowVisibilityChanged],
] as const) {
  method(`RWindowTreeNode::Enable${name}Events()`, (self) => subscribe(self, type));
  method(`RWindowTreeNode::Disable${name}Events()`, ({ node }) => node.subscriptions.delete(type));
}
method('RWindowTreeNode::EnableModifierChangedEvents(unsigned int, TEventControl)', (self) =>
  subscribe(self, EventType.ModifiersChanged),
);
method('RWindowTreeNode::DisableModifierChangedEvents()', ({ node }) =>
  node.subscriptions.delete(EventType.ModifiersChanged),
);

// The phone is never switched on or off, the server has no errors to report, and no pointer cursor is shown.
for (const member of [
  'EnableOnEvents(TEventControl)',
  'DisableOnEvents()',
  'EnableErrorMessages(TEventControl)',
  'DisableErrorMessages()',
  'SetPointerCursor(int)',
  'ClearPointerCursor()',
]) {
  inert(`RWindowTreeNode::${member}`, KErrNone);
}
