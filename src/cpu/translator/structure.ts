// Finds the loops and joins of a region's graph, so that it can be written with WebAssembly's nested blocks.
// The method is that of Ramsey, "Beyond Relooper" (2022).
import { edgesOf, type Node } from './region.js';

export interface Shape {
  /** The node's place in reverse postorder. */
  order: number;
  dominator: Node;
  isLoopHeader: boolean;
  /** Whether more than one forward edge arrives. */
  isMerge: boolean;
  /** The merges that the node immediately dominates, in order. */
  readonly merges: Node[];
}

/** Also cuts each edge that closes a loop with more than one way in, which then leaves the region instead. */
export function findStructure(entry: Node): Map<Node, Shape> {
  const nodes = reversePostorder(entry);
  const shapes = new Map<Node, Shape>();
  const shapeOf = (node: Node): Shape => shapes.get(node)!;
  const commonDominator = (first: Node, second: Node): Node => {
    while (first !== second) {
      if (shapeOf(first).order > shapeOf(second).order) first = shapeOf(first).dominator;
      else second = shapeOf(second).dominator;
    }
    return first;
  };
  const orders = new Map(nodes.map((node, order) => [node, order]));
  const reach = (node: Node, from: Node): void => {
    shapes.set(node, { order: orders.get(node)!, dominator: from, isLoopHeader: false, isMerge: false, merges: [] });
  };

  reach(entry, entry);
  for (const node of nodes) {
    const shape = shapeOf(node);
    if (shape.isMerge) shapeOf(shape.dominator).merges.push(node);
    for (const edge of edgesOf(node)) {
      if (edge.node === undefined) continue;
      const target = shapes.get(edge.node);
      if (target === undefined) {
        reach(edge.node, node);
      } else if (target.order > shape.order) {
        target.isMerge = true;
        target.dominator = commonDominator(target.dominator, node);
      } else if (commonDominator(edge.node, node) === edge.node) {
        target.isLoopHeader = true;
      } else {
        edge.node = undefined;
      }
    }
  }
  return shapes;
}

function reversePostorder(entry: Node): Node[] {
  const finished: Node[] = [];
  const seen = new Set<Node>();
  const visit = (node: Node | undefined): void => {
    if (node === undefined || seen.has(node)) return;
    seen.add(node);
    for (const edge of edgesOf(node)) visit(edge.node);
    finished.push(node);
  };
  visit(entry);
  return finished.reverse();
}
