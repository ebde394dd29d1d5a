import type { Identifier, Node } from "./ast";
import { itemsOf } from "./walk";

/** The names in `x` or `(x, y)`, unless something else stands among them. */
export function namesIn(node: Node): readonly Identifier[] | undefined {
  const items = itemsOf(node);
  return items.every((item) => item.kind === "identifier") ? items : undefined;
}

const withoutMethods = new Set(["===", "=!=", "#?", "=>"]);

/** Why `target` cannot stand on the left of the assignment operator, if it cannot. */
export function targetFault(target: Node, operator: string): string | undefined {
  if (operator === "<-") return undefined;
  const isEntry =
    (target.kind === "member" && target.operator === ".") || (target.kind === "binary" && target.operator === "#");
  if (isEntry) return operator === ":=" ? "an entry of a list or table is assigned with '=', not ':='" : undefined;
  switch (target.kind) {
    case "identifier":
    case "adjacent":
    case "prefix":
    case "postfix":
    case "invalid":
      return undefined;
    case "bracketed":
      return namesIn(target)?.length ? undefined : `expected only names between the brackets before '${operator}'`;
    case "binary":
      if (!withoutMethods.has(target.operator)) return undefined;
      break;
    case "new":
      if (operator === ":=") return undefined;
      break;
  }
  return `cannot assign to this expression${operator === "=" ? "; to compare, write '=='" : ""}`;
}
