import { type Range, type SemanticTokens, SemanticTokensBuilder } from "vscode-languageserver";
import type { Binding } from "../../engine/language/syntax/bindings";
import type { Entry } from "../../engine/library/declare/catalog";
import type { Analysis } from "../analysis";
import { assignedValue, builtinOf, isFunctionValue } from "./names";

const tokenTypes = ["function", "type", "variable", "parameter", "property", "enumMember"] as const;
type TokenType = (typeof tokenTypes)[number];

export const legend = { tokenTypes: [...tokenTypes], tokenModifiers: ["declaration", "defaultLibrary"] };
const modifier = { declaration: 1, defaultLibrary: 2 } as const;

/** Past this, a pasted polynomial would cost the editor more than its colours are worth. */
const mostTokens = 100_000;

/** Constants and keywords are left to the grammar. */
const builtinTypes: Partial<Record<Entry["kind"], TokenType>> = {
  function: "function",
  type: "type",
  variable: "variable",
  symbol: "enumMember",
};

function classify(binding: Binding): { type?: TokenType; builtin: boolean } {
  const entry = builtinOf(binding);
  if (entry) return { type: builtinTypes[entry.kind], builtin: true };
  if (binding.kind === "parameter") return { type: "parameter", builtin: false };
  if (binding.definitions.length === 0) return { builtin: false };
  return { type: isFunctionValue(assignedValue(binding)) ? "function" : "variable", builtin: false };
}

export function semanticTokens(analysis: Analysis, range?: Range): SemanticTokens {
  const [start, end] = range ? [analysis.offsetAt(range.start), analysis.offsetAt(range.end)] : [0, Infinity];
  const shown = analysis.bindings.occurrences.filter(({ node }) => node.end > start && node.start < end);
  const classes = new Map<Binding, ReturnType<typeof classify>>();
  const builder = new SemanticTokensBuilder();
  for (const occurrence of shown.slice(0, mostTokens)) {
    const { node, binding, role } = occurrence;
    const known = classes.get(binding) ?? classify(binding);
    classes.set(binding, known);
    const { type, builtin } = role === "key" ? ({ type: "property", builtin: false } as const) : known;
    if (!type) continue;
    const declares = binding.definitions[0] === occurrence;
    const modifiers = builtin ? modifier.defaultLibrary : declares ? modifier.declaration : 0;
    const { line, character } = analysis.lines.positionAt(node.start);
    builder.push(line, character, node.end - node.start, tokenTypes.indexOf(type), modifiers);
  }
  return { data: builder.build().data };
}
