import type { Failure, StatementReport } from "../../engine/workspace/messages";
import type { Status } from "../protocol";

const keptOutput = 50_000;

/** One evaluation of one statement. */
export class Run {
  private static count = 0;
  /** Later runs have larger ones. */
  readonly id = ++Run.count;
  state: Status | "running" = "running";
  report?: StatementReport;
  failure?: Failure;
  progress?: string;
  /** The probabilistic functions behind the variables that it read. */
  inherited: readonly string[] = [];
  printed = 0;
  private tail = "";
  private readonly startedAt = performance.now();
  private duration?: number;

  constructor(
    readonly source: string,
    readonly certified: boolean,
  ) {}

  get seconds(): number {
    return this.duration ?? (performance.now() - this.startedAt) / 1000;
  }

  /** The end of what it printed. */
  get output(): string {
    return this.tail.slice(-keptOutput);
  }

  get probabilistic(): readonly string[] {
    return [...new Set(this.inherited.concat(this.report?.probabilistic ?? []))];
  }

  get canCertify(): boolean {
    return this.report?.certifiable === true && !this.certified;
  }

  print(text: string): void {
    this.printed += text.length;
    this.tail = this.output + text;
  }

  finish(failure?: Failure): void {
    this.duration = this.report?.seconds ?? this.seconds;
    this.failure = failure;
    this.state = !failure ? "ok" : failure.status === "cancelled" ? "cancelled" : "error";
  }
}
