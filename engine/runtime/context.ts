import { Random } from "./random";

/** What a running computation draws on and reports to. A workspace owns one and activates it while it evaluates. */
export interface Context {
  readonly random: Random;
  /** The most threads that a computation may use. */
  threads: number;
  /** Receives printed and `Verbose` text, newlines included. */
  write(text: string): void;
  /** Receives the state of a long computation. It is called often, so `describe` is lazy and the receiver throttles. */
  progress(describe: () => string): void;
  /** The value of `gbTrace`: above 0, the steps of long computations are printed. */
  readonly traceLevel?: number;
  /** Told that the current result rests on the named probabilistic function. */
  probabilistic(name: string): void;
}

export function silentContext(seed: bigint | number = 0): Context {
  const ignore = (): void => undefined;
  return { random: new Random(seed), threads: 1, write: ignore, progress: ignore, probabilistic: ignore };
}

let active = silentContext();
let certifying = false;

export function context(): Context {
  return active;
}

export function withContext<T>(inner: Context, action: () => T): T {
  const outer = active;
  active = inner;
  try {
    return action();
  } finally {
    active = outer;
  }
}

/** The source of every random choice. */
export function random(): Random {
  return active.random;
}

export function reportProgress(describe: () => string): void {
  active.progress(describe);
}

/** `reportProgress` for one matrix of a Gröbner basis or a resolution, which `gbTrace` prints. */
export function reportStep(describe: () => string): void {
  active.progress(describe);
  if ((active.traceLevel ?? 0) > 0) report(`   -- ${describe()}`);
}

/** Prints one line of a `Verbose` report. */
export function report(line: string): void {
  active.write(`${line}\n`);
}

/** Whether Monte Carlo steps, and cached results that rest on one, are ruled out. */
export function isCertifying(): boolean {
  return certifying;
}

/** Runs `action` as `Certify => true` demands. */
export function certified<T>(action: () => T): T {
  const outer = certifying;
  certifying = true;
  try {
    return action();
  } finally {
    certifying = outer;
  }
}

/** For the lazy part of a result: if it is made under `certified`, it runs so whenever it is first read. */
export function asCertainAsNow<A extends unknown[], T>(compute: (...args: A) => T): (...args: A) => T {
  return certifying ? (...args): T => certified(() => compute(...args)) : compute;
}
