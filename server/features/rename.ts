import { LSPErrorCodes, type Position, type Range, ResponseError, type WorkspaceEdit } from "vscode-languageserver";
import {
  type Bindings,
  type Occurrence,
  occurrenceAt,
  occurrencesOf,
  resolveBindings,
} from "../../engine/language/syntax/bindings";
import { isName } from "../../engine/language/syntax/lexer";
import { parse } from "../../engine/language/syntax/parser";
import { walk } from "../../engine/language/syntax/walk";
import { catalog } from "../../engine/library/builtins";
import type { Analysis } from "../analysis";
import { builtinOf } from "./names";

const refusal = (message: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, message);

/** The range of ring variables, such as `a..f`, that includes `letter` without having to name it. */
function letterRangeWith(analysis: Analysis, letter: string): string | undefined {
  let found: string | undefined;
  for (const { expression } of letter.length === 1 ? analysis.program.statements : []) {
    walk(expression, (node) => {
      if (node.kind !== "binary" || node.operator !== "..") return;
      const [first, last] = [node.left, node.right].map((end) => {
        const generator = end.kind === "identifier" && occurrenceAt(analysis.bindings, end.start)?.role === "generator";
        return generator ? end.name : "";
      });
      if (first.length === 1 && last.length === 1 && first <= letter && letter <= last) found = `${first}..${last}`;
    });
  }
  return found;
}

function renameable(analysis: Analysis, position: Position): Occurrence {
  const occurrence = occurrenceAt(analysis.bindings, analysis.offsetAt(position));
  if (!occurrence || !isName(occurrence.node.name)) throw refusal("There is no name here to rename.");
  const { binding } = occurrence;
  if (builtinOf(binding)) throw refusal(`${binding.name} is built in, and cannot be renamed.`);
  const range = binding.kind === "global" && letterRangeWith(analysis, binding.name);
  if (range) throw refusal(`${binding.name} is one of the variables ${range}. Write that range out to rename it.`);
  return occurrence;
}

export function prepareRename(analysis: Analysis, position: Position): Range {
  return analysis.rangeOf(renameable(analysis, position).node);
}

/** For each occurrence, the index of its variable's first. Two texts that agree in this differ only in their names. */
function sharing({ occurrences }: Bindings): string {
  const first = new Map<unknown, number>();
  return occurrences.map(({ binding }, index) => first.get(binding) ?? (first.set(binding, index), index)).join();
}

/** Refuses a new name that would capture, or be captured by, another variable. */
export function rename(analysis: Analysis, position: Position, newName: string): WorkspaceEdit {
  const { binding } = renameable(analysis, position);
  if (!isName(newName)) throw refusal("A name is a letter followed by letters, digits and primes, and is no keyword.");
  if (binding.kind === "global" && catalog().find(newName)) throw refusal(`${newName} is the name of a builtin.`);

  const spans = occurrencesOf(analysis.bindings, binding).map(({ node }) => node);
  const kept = spans.map(({ start }, index) => analysis.text.slice(spans[index - 1]?.end ?? 0, start));
  const renamed = parse([...kept, analysis.text.slice(spans.at(-1)?.end)].join(newName));
  const inRange = binding.kind === "global" && letterRangeWith(analysis, newName);
  if (inRange || sharing(resolveBindings(renamed)) !== sharing(analysis.bindings)) {
    throw refusal(`${newName} already names another variable here.`);
  }
  return { changes: { [analysis.uri]: spans.map((span) => ({ range: analysis.rangeOf(span), newText: newName })) } };
}
