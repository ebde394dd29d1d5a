import { createInterface, type Interface } from "node:readline";
import { PassThrough } from "node:stream";
import { decodeSource } from "../engine/runtime/source-text";
import { complete } from "./completion";
import { History, historySize } from "./history";

export type Reading = { readonly line: string } | "interrupted" | "ended";

export interface LineSource {
  read(prompt: string): Promise<Reading>;
  close(): void;
}

/** Lines from a pipe or a file, each answered before the next is awaited, so that another program can converse. */
export class PipedLines implements LineSource {
  private readonly lines = linesOf(process.stdin);

  /** With `echo`, the output reads as a session at a terminal would. */
  constructor(private readonly echo: boolean) {}

  async read(prompt: string): Promise<Reading> {
    const { value: line, done } = await this.lines.next();
    if (done) return "ended";
    if (this.echo) process.stdout.write(`${(prompt + line).trimEnd()}\n`);
    return { line };
  }

  close(): void {
    process.stdin.destroy();
  }
}

async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<string, void> {
  let held: Buffer[] = [];
  let isUtf16: boolean | undefined;
  const release = (): string[] => decodeSource(Buffer.concat(held)).replace(/\n$/, "").split("\n");
  for await (const chunk of input) {
    // UTF-16 cannot be cut at a byte that looks like a line feed, so it is decoded whole.
    isUtf16 ??= chunk.includes(0);
    const cut = isUtf16 ? 0 : chunk.lastIndexOf("\n") + 1;
    if (cut > 0) {
      held.push(chunk.subarray(0, cut));
      yield* release();
      held = [];
    }
    if (cut < chunk.length) held.push(chunk.subarray(cut));
  }
  if (held.length > 0) yield* release();
}

const controlC = "\x03";

/**
 * Lines from a keyboard, with editing and history. Keys reach the line editor only while it prompts, so that what is
 * pasted or typed ahead appears after its own prompt, and not in the middle of an earlier statement's output.
 */
export class TerminalLines implements LineSource {
  private readonly keys = Object.assign(new PassThrough(), {
    setRawMode: (raw: boolean) => process.stdin.setRawMode(raw),
  });
  private readonly editor: Interface;
  private typedAhead = "";
  private inputEnded = false;
  private closed = false;
  private waiting?: (reading: Reading) => void;

  /** `interrupt` is called for a Ctrl+C that comes while no line is being read. Tab completes `names`. */
  constructor(interrupt: () => void, names: () => readonly string[]) {
    const history = new History();
    this.editor = createInterface({
      input: this.keys,
      output: process.stdout,
      terminal: true,
      history: history.load(),
      historySize,
      completer: (typed: string) => complete(typed, names()),
    });
    this.editor.on("line", (line) => {
      history.add(line);
      this.answer({ line });
    });
    this.editor.on("SIGINT", () => {
      this.editor.write(null, { ctrl: true, name: "e" });
      process.stdout.write("^C\n");
      Object.assign(this.editor, { line: "", cursor: 0, prevRows: 0, historyIndex: -1 });
      this.answer("interrupted");
    });
    this.editor.on("SIGCONT", () => this.editor.prompt(true));
    this.editor.on("close", () => {
      this.closed = true;
      if (this.waiting) process.stdout.write("\n");
      this.answer("ended");
    });
    process.stdin.setEncoding("utf8");
    process.stdin.on("data", (text: string) => {
      if (this.waiting || !text.includes(controlC)) {
        this.typedAhead += text;
      } else {
        this.typedAhead = text.slice(text.lastIndexOf(controlC) + 1);
        interrupt();
      }
      this.forward();
    });
    process.stdin.on("end", () => {
      this.inputEnded = true;
      this.forward();
    });
  }

  read(prompt: string): Promise<Reading> {
    if (this.closed) return Promise.resolve("ended");
    return new Promise((resolve) => {
      this.waiting = resolve;
      this.editor.setPrompt(prompt);
      this.editor.prompt();
      this.forward();
    });
  }

  close(): void {
    this.editor.close();
    process.stdin.pause();
  }

  /** Passes on the keys up to the first that ends a reading. */
  private forward(): void {
    if (!this.waiting) return;
    if (this.typedAhead === "" && this.inputEnded) return void this.keys.end();
    const stop = new RegExp(`\r\n?|[\n${controlC}]`).exec(this.typedAhead);
    const length = stop ? stop.index + stop[0].length : this.typedAhead.length;
    const keys = this.typedAhead.slice(0, length);
    this.typedAhead = this.typedAhead.slice(length);
    this.keys.write(keys);
  }

  private answer(reading: Reading): void {
    const resolve = this.waiting;
    this.waiting = undefined;
    resolve?.(reading);
  }
}
