import type { CompleterResult } from "node:readline";
import { tokenize } from "../engine/language/syntax/lexer";
import { keywords } from "../engine/language/syntax/operators";

/** What Tab makes of the text before the cursor: the names that continue its last word. After a blank, it indents. */
export function complete(typed: string, names: readonly string[]): CompleterResult {
  if (/(^|\s)$/.test(typed)) return [["\t"], ""];
  const tokens = tokenize(typed);
  const last = tokens.before(typed.length);
  const word = last >= 0 && tokens.end(last) === typed.length ? tokens.spelling(last) : "";
  if (word === "" || !(tokens.type(last).role === "name" || keywords.has(word))) return [[], ""];
  return [[...new Set([...names, ...keywords])].filter((name) => name.startsWith(word)).sort(), word];
}
