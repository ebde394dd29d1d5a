import { isIncomplete } from "../../../engine/language/syntax/parser";
import type { Analysis } from "../../analysis";
import type { Finding } from "./finding";

const prompt = /^[^\S\r\n]*i\d+[^\S\r\n]?:(?!=)[^\S\r\n]?/;
const outputLabel = /^\s*o\d+\s?[=:](?!=)/;
const cellMarker = /^-- ?%%/;

/** Where the first line that starts with a prompt such as `i1 :` does, unless `i1` is the script's own ideal. */
function firstPrompt(analysis: Analysis): RegExpExecArray | undefined {
  const { tokens, text } = analysis;
  if (!/i\d+\s?:/.test(text)) return undefined;
  for (const match of text.matchAll(/^([^\S\r\n]*)(i\d+)[^\S\r\n]?:(?!=)/gm)) {
    const start = match.index + match[1].length;
    const token = tokens.before(start + 1);
    const isCode = token >= 0 && tokens.start(token) === start;
    const named = [
      analysis.bindings.globals.get(match[2]),
      ...analysis.bindings.locals.filter(({ name }) => name === match[2]),
    ];
    if (isCode && !named.some((binding) => binding?.definitions.length)) return match;
  }
  return undefined;
}

/** Turns the lines from one prompt up to the next into code. `closed` says that another prompt follows. */
function convertExchange(lines: readonly string[], closed: boolean): { code: string[]; rest: string[] } {
  const width = prompt.exec(lines[0])?.[0].length ?? 0;
  const code = [lines[0].slice(width)];
  let next = 1;
  for (; next < lines.length && !outputLabel.test(lines[next]) && isIncomplete(code.join("\n")); next++) {
    code.push(lines[next].slice(Math.min(width, lines[next].search(/\S|$/))));
  }
  const marker = lines.findIndex((line, index) => index >= next && cellMarker.test(line));
  const limit = marker < 0 ? lines.length : marker;
  let end = Math.max(next, lines.findLastIndex((line, index) => index < limit && outputLabel.test(line)) + 1);
  while (end < limit && /^\s+\S/.test(lines[end])) end++;
  const comments = lines.slice(next, end).filter((line) => line.startsWith("--"));
  const typed = [...code.filter((line) => code.length > 1 || line.trim() !== ""), ...comments];
  if (!closed || marker >= 0) return { code: typed, rest: lines.slice(end) };
  // What is left was printed by the statement, or is prose. Neither is thrown away.
  const printed = lines.slice(end).filter((line) => line.trim() !== "");
  return { code: [...typed, ...printed.map((line) => (line.startsWith("--") ? line : `-- ${line}`))], rest: [] };
}

/** A pasted session and where it ends, as one finding with a fix that keeps the inputs and drops the outputs. */
export function findTranscript(analysis: Analysis): { finding: Finding; end: number } | undefined {
  const first = firstPrompt(analysis);
  if (!first) return undefined;
  const { text, lines: lineMap } = analysis;
  const lines = text.slice(first.index).split(/\r\n?|\n/);
  const starts = lines.flatMap((line, index) => (prompt.test(line) ? [index] : []));
  const exchanges = starts.map((start, index) =>
    convertExchange(lines.slice(start, starts[index + 1]), index + 1 < starts.length),
  );
  const untouched = exchanges[exchanges.length - 1].rest.splice(0).length;
  const lastLine = lineMap.positionAt(first.index).line + lines.length - untouched - 1;
  const end = lineMap.offsetAt({ line: lastLine, character: Infinity });
  const replacement = exchanges
    .flatMap(({ code, rest }) => [...code, ...rest])
    .join(text.includes("\r\n") ? "\r\n" : "\n");
  const finding: Finding = {
    code: "transcript",
    start: first.index + first[1].length,
    end: first.index + first[0].length,
    message: "this is a pasted Macaulay2 session; its prompts and outputs are not code",
    fixes: [{ start: first.index, end, title: "Turn the session into a script", replacement }],
  };
  return { finding, end };
}
