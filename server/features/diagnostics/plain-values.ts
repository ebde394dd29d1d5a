import type { Node } from "../../../engine/language/syntax/ast";
import { type Bindings, occurrenceAt } from "../../../engine/language/syntax/bindings";
import { types } from "../../../engine/language/values/type";
import { builtinOf } from "../names";

const arithmetic = new Set(["+", "-", "*", "^", "==", "!=", "<", ">", "<=", ">="]);
const spreading = [types.Sequence, types.Option, types.OptionTable];
/** Variables are traced to their definitions only so far, which bounds the work for each call. */
const mostDefinitions = 8;

/**
 * Whether `node` surely counts as one argument: a sequence may count as several, and an option or a table of them as
 * none. When in doubt, the answer is no.
 */
export function isPlainValue(node: Node, bindings: Bindings, traceVariables = true): boolean {
  switch (node.kind) {
    case "integer":
    case "float":
    case "string":
    case "lambda":
      return true;
    case "bracketed":
      return node.bracket !== "(" || (node.body !== undefined && isPlainValue(node.body, bindings, traceVariables));
    case "prefix":
      return node.operator === "#" || node.operator === "-";
    case "binary":
      return arithmetic.has(node.operator);
    case "adjacent": {
      if (node.right.kind === "bracketed" && node.right.bracket === "[") return true;
      const callee = node.left.kind === "identifier" ? occurrenceAt(bindings, node.left.start)?.binding : undefined;
      const entry = callee?.installations.length === 0 ? builtinOf(callee) : undefined;
      if (entry?.kind !== "function") return false;
      const results = entry.signatures.flatMap(({ result }) => result.types);
      return !results.some((result) => spreading.some((type) => type.inherits(result) || result.inherits(type)));
    }
    case "identifier": {
      const binding = occurrenceAt(bindings, node.start)?.binding;
      if (!binding || !traceVariables) return false;
      if (builtinOf(binding)?.kind === "type") return true;
      const { definitions } = binding;
      if (definitions.length === 0 || definitions.length > mostDefinitions) return false;
      return definitions.every(({ assignment }) => assignment && isPlainValue(assignment.value, bindings, false));
    }
    default:
      return false;
  }
}
