import type { Run } from "./run";

export function duration(seconds: number): string {
  if (seconds < 0.001) return "<1 ms";
  if (seconds < 0.9995) return `${Math.round(1000 * seconds)} ms`;
  return seconds < 59.95 ? `${seconds.toFixed(1)} s` : elapsed(Math.round(seconds));
}

/** In whole seconds, for a clock that is still going. */
export function elapsed(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
  if (hours > 0) return `${hours} h ${minutes} min`;
  return minutes > 0 ? `${minutes} min ${rest} s` : `${rest} s`;
}

export function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, Math.max(0, length - 1)).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function oneLine(text: string, length: number): string {
  return shortened(
    text
      .slice(0, 4 * length + 4)
      .replace(/\s+/g, " ")
      .trim(),
    length,
  );
}

export function progressLabel(run: Run, stuck: boolean): string {
  const state = stuck ? "not responding" : run.progress;
  return state ? `${elapsed(run.seconds)} · ${oneLine(state, 100)}` : elapsed(run.seconds);
}

/** The last printed line, with the count of those before it. */
function printedLabel({ output, printed }: Run): string {
  const text = output.trimEnd();
  const lines = text.trimStart().split("\n");
  if (lines.length === 1) return lines[0];
  const count = `${lines.length}${printed > output.length ? "+" : ""} lines`;
  // One line of a two-dimensional form would mislead: `x  + y` has lost its exponent.
  const isPartOfNet = /^[\s\d|{}+-]*$/.test(lines.at(-2)!) || /^[\s|+]/.test(lines.at(-1)!);
  return isPartOfNet && !/^\s*(-- |\d+$)/.test(lines.at(-1)!) ? `printed ${count}` : `${lines.at(-1)} (${count})`;
}

/** What stands at the end of the statement's line. */
export function inlineLabel(run: Run, length: number): string {
  if (length === 0) return "";
  const printed = oneLine(printedLabel(run), length);
  switch (run.state) {
    case "running":
      return printed || "running…";
    case "cancelled":
      return "cancelled";
    case "error":
      return oneLine(`error: ${run.failure?.message}`, length);
    case "ok": {
      const value = run.report?.preview ? oneLine(run.report.preview.inline, length) || '""' : undefined;
      const timing = /-- (\S+ seconds.*)\n*$/.exec(run.output.slice(-80))?.[1];
      const note = run.probabilistic.length > 0 ? "probabilistic" : run.certified ? "certified" : undefined;
      const parts = value === undefined ? [printed || "✓", note] : [value, timing, note];
      return parts.filter((part) => part !== undefined).join(" · ");
    }
  }
}
