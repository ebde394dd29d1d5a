import { Signal, type Stream, type WorkerEvent } from "./messages";

/** Messages that may go out at once between two ticks. Later ones are merged, so a tight loop cannot flood the host. */
const burst = 16;
const largestBatch = 2 ** 16;
const largestBacklog = 2 ** 20;

/** The worker's way out. It keeps events in order, and makes a script that prints faster than anyone reads wait. */
export class Outbox {
  private writesLeft = burst;
  private reportsLeft = burst;
  private text = "";
  private stream: Stream = "stdout";
  private describeProgress?: () => string;

  constructor(
    private readonly post: (event: WorkerEvent) => void,
    private readonly signals: Int32Array,
  ) {}

  send(event: WorkerEvent): void {
    this.flushText();
    this.describeProgress = undefined;
    this.post(event);
  }

  write(text: string, stream: Stream): void {
    if (stream !== this.stream) this.flushText();
    this.stream = stream;
    this.text += text;
    if (this.writesLeft-- > 0 || this.text.length >= largestBatch) this.flushText();
  }

  progress(describe: () => string): void {
    this.describeProgress = describe;
    if (this.reportsLeft-- > 0) this.flushProgress();
  }

  tick(): void {
    this.flushText();
    this.flushProgress();
    this.writesLeft = this.reportsLeft = burst;
  }

  private flushProgress(): void {
    const describe = this.describeProgress;
    this.describeProgress = undefined;
    if (describe) this.post({ kind: "progress", text: describe() });
  }

  private flushText(): void {
    const { text, stream, signals } = this;
    if (text === "") return;
    this.text = "";
    for (let backlog; (backlog = Atomics.load(signals, Signal.backlog)) > largestBacklog;) {
      if (Atomics.load(signals, Signal.cancel) !== 0) break;
      Atomics.wait(signals, Signal.backlog, backlog, 20);
    }
    Atomics.add(signals, Signal.backlog, text.length);
    this.post({ kind: "output", stream, text });
  }
}
