import { parse } from "../../../../engine/language/syntax/parser";
import { childrenOf, itemsOf } from "../../../../engine/language/syntax/walk";

const form = (...parts) => `(${parts.join(" ")})`;
const optional = (node) => (node ? notation(node) : "(null)");
const labelled = (label, node) => (node ? [`${label}:`, notation(node)] : []);
const bracketNames = { "(": "sequence", "{": "list", "[": "array", "<|": "angleBarList" };

/** A tree in the notation of Macaulay2's `disassemble`, with variables by name. */
export function notation(node) {
  const children = () => childrenOf(node).map(notation);
  switch (node.kind) {
    case "integer":
    case "float":
      return String(node.value);
    case "string":
      return JSON.stringify(node.value);
    case "identifier":
      return node.name;
    case "empty":
      return "(null)";
    case "binary":
    case "assignment":
      if (node.operator === "=" && node.target.kind === "identifier") return form("global-assign", ...children());
      return form("2-OP", node.operator, ...children());
    case "augmented":
      return form("2-OP", `${node.operator}=`, ...children());
    case "prefix":
    case "postfix":
      return form("1-OP", node.operator, ...children());
    case "member":
      return form("2-OP", node.operator, notation(node.object), form("global", node.key.name));
    case "command":
      return form(node.keyword === "catch" ? "catch" : `1-OP ${node.keyword}`, ...children());
    case "quote":
      return form("global", node.name.name);
    case "lambda":
      return form("function", node.variadic ? "any" : node.parameters.length, notation(node.body));
    case "bracketed":
      if (node.bracket === "(" && node.body) return notation(node.body);
      return form(bracketNames[node.bracket], ...itemsOf(node).map(notation));
    case "commas":
      return form("sequence", ...children());
    case "block":
      return form("semi", ...children());
    case "if":
      return form(
        "if",
        notation(node.condition),
        "then:",
        notation(node.thenClause),
        "else:",
        optional(node.elseClause),
      );
    case "try":
      return form("try", ...[node.body, node.thenClause, node.elseClause].map(optional));
    case "while":
      return form(
        "while",
        notation(node.condition),
        ...labelled("list", node.listClause),
        ...labelled("do", node.doClause),
      );
    case "for":
      return form(
        "for",
        ...["in", "from", "to", "when", "list", "do"].map((k) => `${k}: ${optional(node[`${k}Clause`])}`),
      );
    case "new":
      return form("new", notation(node.type), ...labelled("of", node.ofClause), ...labelled("from", node.fromClause));
    default:
      return form(node.kind, ...children());
  }
}

/** The tree of `source` read between parentheses, or "error". */
export function treeOf(source) {
  const { statements, errors } = parse(`( ${source} )`);
  return errors.length > 0 ? "error" : notation(statements[0].expression);
}
