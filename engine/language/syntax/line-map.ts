import { countWhile } from "./tokens";

/** Both count from 0, and `character` counts UTF-16 code units, as in LSP. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export class LineMap {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const lineBreak = /\r\n?|\n/g; lineBreak.test(text);) this.starts.push(lineBreak.lastIndex);
  }

  positionAt(offset: number): Position {
    const within = Math.max(0, Math.min(offset, this.text.length));
    const line = countWhile(this.starts.length, (index) => this.starts[index] <= within) - 1;
    return { line, character: within - this.starts[line] };
  }

  /** A position past the end of its line stands for that end. */
  offsetAt({ line, character }: Position): number {
    if (line < 0) return 0;
    if (line >= this.starts.length) return this.text.length;
    return this.starts[line] + Math.max(0, Math.min(character, this.lineText(line).length));
  }

  /** Without its line break. */
  lineText(line: number): string {
    return this.text.slice(this.starts[line] ?? this.text.length, this.starts[line + 1]).replace(/\r?\n$|\r$/, "");
  }
}
