import type { VariableChanges } from "../../engine/workspace/messages";
import type { Entry } from "./ledger";
import type { Run } from "./run";

/** What the latest run of a statement rested on and left behind. */
interface Effect {
  readonly source: string;
  readonly ranAt: number;
  readonly probabilistic: readonly string[];
  readonly reads: ReadonlySet<string>;
  readonly writes: ReadonlySet<string>;
  /** The statements whose values it read, wherever they stand, each with the text that gave the value. */
  readonly inputs: ReadonlyMap<Entry, string>;
  /** The last run that gave its variables other values. Running `n = 3` again is no news to anyone. */
  readonly changedAt: number;
  /** Its text when it last succeeded. A failed run leaves the values of that text in place. */
  readonly lastGoodSource?: string;
}

/**
 * Decides which results are stale, and what to run to refresh them. The measure is Run All: a statement should see each
 * variable as the nearest statement above it left it.
 */
export class Dependencies {
  private readonly effects = new WeakMap<Entry, Effect>();
  /** The statement that gave each variable the value it has now. */
  private holders = new Map<string, Entry>();
  private lastRun = 0;
  /** Runs up to this one belong to a workspace that is gone. */
  private lostAt = 0;

  record(entry: Entry, run: Run, { read, written, changed }: VariableChanges): void {
    const before = this.effects.get(entry);
    const ok = run.state === "ok";
    const inputs = new Map<Entry, string>();
    for (const name of read) {
      const holder = this.holders.get(name);
      const source = holder && this.effects.get(holder)?.source;
      if (holder && holder !== entry && source !== undefined && source === holder.text) inputs.set(holder, source);
    }
    for (const name of written) this.holders.set(name, entry);
    const repeated = before?.source === run.source && changed.length === 0;
    this.lastRun = run.id;
    this.effects.set(entry, {
      source: run.source,
      ranAt: run.id,
      probabilistic: run.probabilistic,
      reads: new Set(read),
      writes: new Set(ok ? written : written.concat([...(before?.writes ?? [])])),
      inputs,
      changedAt: repeated ? before.changedAt : run.id,
      lastGoodSource: ok ? run.source : before?.lastGoodSource,
    });
  }

  /** The probabilistic functions that the present values of these variables rest on. */
  uncertaintyOf(names: readonly string[]): string[] {
    return names.flatMap((name) => {
      const holder = this.holders.get(name);
      return holder ? this.effects.get(holder)!.probabilistic : [];
    });
  }

  /** The variables are gone. Unless the script itself asked for that, every result so far is stale. */
  reset(byScript: boolean): void {
    this.holders = new Map();
    if (!byScript) this.lostAt = this.lastRun;
  }

  /** `entries` are all those of the document, in order. */
  stale(entries: readonly Entry[]): Set<Entry> {
    const stale = new Set<Entry>();
    for (const [entry, effect, sources] of this.withSources(entries)) {
      const outdates = ([, source]: [string, Entry]): boolean =>
        stale.has(source) || this.isUnsettled(source) || this.effects.get(source)!.changedAt > effect.ranAt;
      if (
        entry.text !== effect.source ||
        effect.ranAt <= this.lostAt ||
        sources.some(outdates) ||
        [...effect.inputs].some(([input, source]) => input.text !== source)
      ) {
        stale.add(entry);
      }
    }
    return stale;
  }

  /**
   * The statements to run, in order, so that `wanted` see the values they should. Scripts reuse names such as `R` and
   * `I`, so a definition runs again if a later statement has overwritten it, and then so does all that rests on it.
   */
  plan(entries: readonly Entry[], wanted: Iterable<Entry>, among?: ReadonlySet<Entry>): Entry[] {
    const plan = new Set(wanted);
    const steps = [...this.withSources(entries)].filter(([entry]) => among?.has(entry) ?? true);
    for (let size = -1; size !== plan.size;) {
      size = plan.size;
      const holders = new Map(this.holders);
      for (const [entry, effect, sources] of steps) {
        if (sources.some(([, source]) => plan.has(source))) plan.add(entry);
        if (!plan.has(entry)) continue;
        for (const [name, source] of sources) {
          if (holders.get(name) !== source || this.isUnsettled(source)) plan.add(source);
        }
        for (const name of effect.writes) holders.set(name, entry);
      }
    }
    return entries.filter((entry) => plan.has(entry));
  }

  /** The part of the `plan` that `wanted` themselves rest on. */
  prerequisites(entries: readonly Entry[], wanted: readonly Entry[]): Entry[] {
    const needed = new Set(wanted);
    for (const [entry, , sources] of [...this.withSources(entries)].reverse()) {
      if (needed.has(entry)) for (const [, source] of sources) needed.add(source);
    }
    return this.plan(entries, wanted, needed);
  }

  private isUnsettled(entry: Entry): boolean {
    const source = this.effects.get(entry)?.lastGoodSource;
    return source !== undefined && source !== entry.text;
  }

  /** Each statement that has run, with the nearest one above it that writes each variable it reads. */
  private *withSources(entries: readonly Entry[]): Generator<[Entry, Effect, [string, Entry][]]> {
    const writers = new Map<string, Entry>();
    for (const entry of entries) {
      const effect = this.effects.get(entry);
      if (!effect) continue;
      const known = [...effect.reads].filter((name) => writers.has(name));
      yield [entry, effect, known.map((name) => [name, writers.get(name)!])];
      for (const name of effect.writes) writers.set(name, entry);
    }
  }
}
