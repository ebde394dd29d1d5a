import { UserError } from "../runtime/errors";
import { beside, type Net } from "./values/net";
import { Thing, types } from "./values/type";

/** A stream that holds back its current line, so that a net can be set beside what came before it. */
export class OutputStream extends Thing {
  private line: (Net | string)[] = [];
  isOpen = true;

  /** `settle` is told when the stream is flushed, in case `sink` buffers. */
  constructor(
    readonly name: string,
    private readonly sink: (text: string) => void,
    private readonly settle?: () => void,
  ) {
    super(types.File);
  }

  write(part: Net | string): void {
    if (!this.isOpen) throw new UserError(`${this.name} is closed`);
    const newline = typeof part === "string" ? part.lastIndexOf("\n") : -1;
    if (typeof part !== "string" || newline < 0) return void this.line.push(part);
    const first = part.indexOf("\n");
    this.line.push(part.slice(0, first));
    this.sink(this.takeLine() + part.slice(first, newline + 1));
    if (newline + 1 < part.length) this.line.push(part.slice(newline + 1));
  }

  flush(): void {
    if (this.line.length > 0) this.sink(this.takeLine());
    this.settle?.();
  }

  private takeLine(): string {
    const { line } = this;
    this.line = [];
    return line.every((part) => typeof part === "string") ? line.join("") : beside(line).toString();
  }
}
