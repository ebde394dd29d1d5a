import assert from "node:assert/strict";
import { placeText, Workspace } from "../../engine/library/workspace";

/** A workspace that keeps its variables from call to call. Each method evaluates a script in it. */
export class Script {
  /** All that has been printed. */
  output = "";
  readonly workspace;

  constructor(seed = 0) {
    this.workspace = new Workspace({ seed, write: (text) => (this.output += text) });
  }

  /** The outcome of the last statement, which the script must reach without an error. */
  last(source: string) {
    const outcome = this.workspace.evaluate(source).at(-1);
    if (outcome?.kind === "error") {
      const places = outcome.trace.map((place) => {
        return `\n    at ${placeText(place)}: ${place.source.text.slice(place.start, place.end).slice(0, 200)}`;
      });
      throw new Error(outcome.message + places.join(""), { cause: outcome.internal });
    }
    assert(outcome?.kind === "value", `the script ended with ${outcome?.kind}`);
    return outcome;
  }

  run(source: string) {
    return this.last(source).value;
  }

  show(source: string) {
    return this.last(source).printed.page().text;
  }

  /** The failure of the script, which must be a user's error. */
  failure(source: string) {
    const outcome = this.workspace.evaluate(source).at(-1);
    assert(outcome?.kind === "error", `expected an error from: ${source}`);
    if (outcome.internal) throw outcome.internal;
    return outcome;
  }
}

/** The last value of a script, run in a new workspace. Throws if the script fails, so it can hold its own asserts. */
export const run = (source: string, seed = 0) => new Script(seed).run(source);

/** `toString` of the last value. */
export const show = (source: string, seed = 0) => new Script(seed).show(source);

/** The two-dimensional form of the last value. */
export const layout = (source: string) => new Script().last(source).printed.net();

/** The `o5 = ` and `o5 : ` lines of the last value, without the blank lines around them. */
export function transcript(source: string) {
  const { printed, number } = new Script().last(source);
  return printed.transcript(number).slice(1, -1);
}

/** What the script prints. */
export function outputOf(source: string) {
  const script = new Script();
  script.run(source);
  return script.output;
}

/** The message of the user's error with which the script must fail. */
export const errorOf = (source: string) => new Script().failure(source).message;
