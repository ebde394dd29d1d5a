import type { Binary, Node } from "./ast";

/** Unrolls `((a + b) - c) + d` to its first operand `a` and its operations, innermost first. */
export function leftChain(node: Binary): { first: Node; links: Binary[] } {
  const links: Binary[] = [];
  let first: Node = node;
  for (; first.kind === "binary"; first = first.left) links.push(first);
  return { first, links: links.reverse() };
}

const present = (...nodes: (Node | undefined)[]): Node[] => nodes.filter((node) => node !== undefined);

/** In source order. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "integer":
    case "float":
    case "string":
    case "identifier":
    case "empty":
    case "invalid":
      return [];
    case "binary":
    case "adjacent":
      return [node.left, node.right];
    case "prefix":
    case "postfix":
    case "command":
      return [node.operand];
    case "member":
      return [node.object, node.key];
    case "assignment":
    case "augmented":
      return [node.target, node.value];
    case "lambda":
      return [...node.parameters, node.body];
    case "bracketed":
      return present(node.body);
    case "commas":
    case "block":
      return node.items;
    case "if":
      return present(node.condition, node.thenClause, node.elseClause);
    case "while":
      return present(node.condition, node.listClause, node.doClause);
    case "for": {
      const { variable, inClause, fromClause, toClause, whenClause, listClause, doClause } = node;
      return present(variable, inClause, fromClause, toClause, whenClause, listClause, doClause);
    }
    case "try":
      return present(node.body, node.thenClause, node.elseClause);
    case "new":
      return present(node.type, node.ofClause, node.fromClause);
    case "quote":
      return [node.name];
  }
}

/** Visits parents before children, in source order, without recursion. Return `false` to skip a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
}

/** The nodes that touch `offset`, outermost first. Of two neighbours that both touch it, a name wins, else the first. */
export function pathTo(root: Node, offset: number): Node[] {
  const path: Node[] = [];
  for (let candidates: readonly Node[] = [root]; ;) {
    const touching = candidates.filter((node) => node.start <= offset && offset <= node.end);
    const next = touching.find((node) => node.kind === "identifier") ?? touching.at(0);
    if (!next) return path;
    path.push(next);
    candidates = childrenOf(next);
  }
}

/** What stands between the commas of `(a, b)` or `{a, b}`; any other expression is one item. */
export function itemsOf(node: Node): readonly Node[] {
  if (node.kind !== "bracketed") return [node];
  if (!node.body) return [];
  return node.body.kind === "commas" ? node.body.items : [node.body];
}
