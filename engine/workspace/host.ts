import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { Signal } from "./messages";
import type {
  CopyFormat,
  Detail,
  Envelope,
  Failure,
  Page,
  Rendered,
  Request,
  RunOutcome,
  Script,
  StatementReport,
  Stream,
  VariableChanges,
  WorkerEvent,
} from "./messages";
import { machineMemory, YOUNG_GENERATION, type WorkspaceSettings } from "./settings";

const tickMilliseconds = 40;
/** How long a cancelled computation may take to reach a checkpoint before it counts as stuck. */
const patienceMilliseconds = 2000;

export interface JobOptions {
  readonly signal?: AbortSignal;
  /** In seconds; zero means none. */
  readonly timeLimit?: number;
  readonly onOutput?: (text: string, stream: Stream) => void;
  readonly onProgress?: (text: string) => void;
  readonly onStatement?: (report: StatementReport) => void;
  readonly onVariables?: (changes: VariableChanges) => void;
  /** The script called `restart`. */
  readonly onRestarted?: () => void;
  /** The job was told to stop and has not. Only `stop` can end it now. That is also what happens by default. */
  readonly onStuck?: () => void;
}

export interface RunOptions extends JobOptions {
  readonly detail: Detail;
  /** Gives `Certify => true` to every function that takes it. */
  readonly certify?: boolean;
}

type Reply = RunOutcome | Rendered<unknown>;

interface Job {
  readonly request: Request;
  readonly options: JobOptions;
  readonly resolve: (reply: Reply) => void;
  readonly timers: NodeJS.Timeout[];
  /** Why the host told it to stop. */
  interruption?: Failure;
}

const cancelled: Failure = { status: "cancelled", message: "interrupted", trace: [] };

/**
 * A workspace in a worker thread. Jobs run in the order given, and always settle with an outcome, never by rejecting.
 * The thread starts with the first job, and again with the first job after it has stopped or died.
 */
export class WorkspaceHost {
  /** The number that the next statement will have, as in `o5`. */
  nextLine = 1;
  private thread?: { readonly worker: Worker; readonly signals: Int32Array };
  private running?: Job;
  private readonly waiting: Job[] = [];

  constructor(
    /** Read at the start of each job. A new seed reseeds the generator. */
    public settings: WorkspaceSettings,
    private readonly workerFile = join(__dirname, "worker.js"),
  ) {}

  run(script: Script, options: RunOptions): Promise<RunOutcome> {
    const { detail, certify = false } = options;
    return this.submit({ kind: "run", script, detail, certify }, options) as Promise<RunOutcome>;
  }

  /** A page of the value that the script with this `id` showed. */
  page(id: number, page: number, options: JobOptions): Promise<Rendered<Page>> {
    return this.submit({ kind: "page", id, page }, options) as Promise<Rendered<Page>>;
  }

  copy(id: number, format: CopyFormat, options: JobOptions): Promise<Rendered<string>> {
    return this.submit({ kind: "copy", id, format }, options) as Promise<Rendered<string>>;
  }

  /** The builtins and the variables, for completion. */
  async names(): Promise<readonly string[]> {
    const reply = (await this.submit({ kind: "names" }, {})) as Rendered<string[]>;
    return reply.status === "ok" ? reply.value : [];
  }

  /** Ends the thread wherever it is, and cancels every job. The variables are lost. */
  async stop(): Promise<void> {
    const thread = this.thread;
    [this.thread, this.nextLine] = [undefined, 1];
    for (const job of this.waiting.splice(0)) job.resolve(cancelled);
    this.finish({ ...cancelled, lost: true });
    if (!thread) return;
    Atomics.store(thread.signals, Signal.cancel, 1);
    await thread.worker.terminate();
  }

  private async submit(request: Request, options: JobOptions): Promise<Reply> {
    if (options.signal?.aborted) return cancelled;
    let resolve!: Job["resolve"];
    const reply = new Promise<Reply>((settle) => (resolve = settle));
    const job: Job = { request, options, resolve, timers: [] };
    const abort = (): void => this.interrupt(job, cancelled);
    options.signal?.addEventListener("abort", abort);
    this.waiting.push(job);
    this.startNext();
    return reply.finally(() => options.signal?.removeEventListener("abort", abort));
  }

  private startNext(): void {
    const job = this.running ? undefined : this.waiting.shift();
    if (!job) return;
    this.running = job;
    const { worker, signals } = (this.thread ??= this.startThread());
    Atomics.store(signals, Signal.cancel, 0);
    worker.ref();
    worker.postMessage({ request: job.request, settings: this.settings } satisfies Envelope);

    const { timeLimit = 0 } = job.options;
    const deadline = timeLimit > 0 ? process.uptime() + timeLimit : Infinity;
    const message = `the time limit of ${timeLimit} ${timeLimit === 1 ? "second" : "seconds"} ran out`;
    const tick = (): void => {
      Atomics.store(signals, Signal.tick, 1);
      if (process.uptime() >= deadline) this.interrupt(job, { status: "timeout", message, trace: [] });
    };
    job.timers.push(setInterval(tick, tickMilliseconds));
  }

  private startThread(): { worker: Worker; signals: Int32Array } {
    const signals = new Int32Array(new SharedArrayBuffer(4 * Signal.count));
    const worker = new Worker(this.workerFile, {
      workerData: signals,
      // Output comes as messages. Piping the streams would only delay the start.
      stdout: true,
      stderr: true,
      // The worker enforces the memory limit itself, and survives. V8's own limit is fatal, so it is set out of reach.
      resourceLimits: {
        stackSizeMb: 128,
        maxYoungGenerationSizeMb: YOUNG_GENERATION,
        maxOldGenerationSizeMb: machineMemory(),
      },
    });
    const ifCurrent =
      <T>(action: (value: T) => void) =>
      (value: T): void => {
        if (this.thread?.worker === worker) action(value);
      };
    const receive = (event: WorkerEvent): void => this.receive(event, signals);
    const fail = (error: NodeJS.ErrnoException): void =>
      this.lose(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? "ran out of memory" : `failed (${error.message})`);
    const exit = (code: number): void => this.lose(`stopped with code ${code}`);
    worker.on("message", ifCurrent(receive)).on("error", ifCurrent(fail)).on("exit", ifCurrent(exit));
    return { worker, signals };
  }

  private receive(event: WorkerEvent, signals: Int32Array): void {
    const options = this.running?.options;
    switch (event.kind) {
      case "output":
        Atomics.sub(signals, Signal.backlog, event.text.length);
        Atomics.notify(signals, Signal.backlog);
        return options?.onOutput?.(event.text, event.stream);
      case "progress":
        return options?.onProgress?.(event.text);
      case "statement":
        return options?.onStatement?.(event.report);
      case "variables":
        return options?.onVariables?.(event.changes);
      case "restarted":
        return options?.onRestarted?.();
      case "reply":
        this.nextLine = event.nextLine;
        return this.finish(event.reply);
    }
  }

  private interrupt(job: Job, reason: Failure): void {
    if (this.waiting.includes(job)) {
      this.waiting.splice(this.waiting.indexOf(job), 1);
      job.resolve(reason);
    } else if (job === this.running && this.thread && !job.interruption) {
      job.interruption = reason;
      Atomics.store(this.thread.signals, Signal.cancel, 1);
      job.timers.push(setTimeout(job.options.onStuck ?? ((): void => void this.stop()), patienceMilliseconds));
    }
  }

  private lose(cause: string): void {
    [this.thread, this.nextLine] = [undefined, 1];
    this.finish({ status: "error", message: `the engine ${cause}, and its variables are lost`, trace: [], lost: true });
  }

  private finish(reply: Reply): void {
    const job = this.running;
    this.running = undefined;
    this.thread?.worker.unref();
    if (job) {
      job.timers.forEach(clearTimeout);
      const reason = job.interruption;
      const interrupted = reply.status === "cancelled" && reason !== undefined;
      job.resolve(interrupted ? { ...reply, status: reason.status, message: reason.message } : reply);
    }
    this.startNext();
  }
}
