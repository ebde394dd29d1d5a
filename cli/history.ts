import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const historySize = 1000;
/** A pasted polynomial is not worth recalling, and would slow every start. */
const longestLine = 10_000;

/** The lines typed in earlier sessions. If its file cannot be read or written, it lasts for this session only. */
export class History {
  /** An empty `M2TS_HISTORY` names no file, and so keeps nothing. */
  private readonly file = process.env.M2TS_HISTORY ?? join(homedir(), ".m2ts_history");

  /** Newest first. */
  load(): string[] {
    try {
      const lines = readFileSync(this.file, "utf8").split(/\r?\n/).filter(Boolean);
      const recent = lines.slice(-historySize);
      if (lines.length > 2 * historySize) writeFileSync(this.file, `${recent.join("\n")}\n`);
      return recent.reverse();
    } catch {
      return [];
    }
  }

  /** Appends at once, so that sessions side by side, or one that is killed, lose nothing. */
  add(line: string): void {
    if (line.trim() === "" || line.length > longestLine) return;
    try {
      appendFileSync(this.file, `${line}\n`, { mode: 0o600 });
    } catch {
      // The session works without it.
    }
  }
}
