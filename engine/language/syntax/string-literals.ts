import type { SyntaxProblem } from "./ast";

export interface ScannedString {
  readonly end: number;
  readonly value: string;
  readonly problem?: SyntaxProblem;
}

const escapes = new Map([
  ["n", "\n"],
  ["t", "\t"],
  ["r", "\r"],
  ["b", "\b"],
  ["f", "\f"],
  ["\\", "\\"],
  ['"', '"'],
]);

const withUnixLineEnds = (text: string): string => text.replace(/\r\n?/g, "\n");

/** Reads the `"..."` that opens at `start`, unless it is never closed. */
export function scanQuotedString(text: string, start: number): ScannedString | undefined {
  let close = start + 1;
  while (close < text.length && text[close] !== '"') close += text[close] === "\\" ? 2 : 1;
  if (close >= text.length) return undefined;

  let problem: SyntaxProblem | undefined;
  const body = text.slice(start + 1, close);
  const value = body.replace(/\r\n?|\\(?:[0-7]{1,3}|u[0-9a-fA-F]{4}|[^])/g, (found: string, offset: number) => {
    if (found[0] === "\r") return "\n";
    if (/[0-7]/.test(found[1])) return String.fromCharCode(parseInt(found.slice(1), 8));
    if (found.length === 6) return String.fromCharCode(parseInt(found.slice(2), 16));
    const escaped = escapes.get(found[1]);
    if (escaped !== undefined) return escaped;
    const at = start + 1 + offset;
    problem ??= {
      start: at,
      end: at + 2,
      message: `unknown escape ${found.trim()} in a string; write \\\\ for a backslash`,
      fix: { start: at, end: at + 1, title: "Double the backslash", replacement: "\\\\" },
    };
    return found;
  });
  return { end: close + 1, value, problem };
}

/**
 * Reads the `///...///` that opens at `start`, unless it is never closed. Inside, a run of 2k + 2 slashes stands for
 * k + 2 of them, and a run of 2k + 3 stands for k of them and the end.
 */
export function scanSlashedString(text: string, start: number): ScannedString | undefined {
  let value = "";
  for (let from = start + 3; ;) {
    const run = text.indexOf("///", from);
    if (run < 0) return undefined;
    let end = run + 3;
    while (text[end] === "/") end++;
    const length = end - run;
    value += withUnixLineEnds(text.slice(from, run));
    if (length % 2 === 1) return { end, value: value + "/".repeat((length - 3) / 2) };
    value += "/".repeat(length / 2 + 1);
    from = end;
  }
}
