import type { Value } from "../values/type";

/**
 * A jump in progress. Where the enclosing loop or function gets the value of the jumping expression directly, the
 * signal is returned as that value; from anywhere else it is thrown, which is a hundred times slower.
 */
export class Signal {
  /** Undefined for a bare `break` or `continue`. */
  carried: Value | undefined;

  constructor(readonly keyword: "break" | "continue" | "return" | "throw") {}

  /** Hands over the value, so that the signal does not keep it alive. */
  take(): Value | undefined {
    const { carried } = this;
    this.carried = undefined;
    return carried;
  }
}

export const breaking = new Signal("break");
export const continuing = new Signal("continue");
export const returning = new Signal("return");
export const throwing = new Signal("throw");

/** Runs a builtin loop such as `scan`, which a `break` in the user's function ends. */
export function breakable(loop: () => Value): Value {
  try {
    return loop();
  } catch (thrown) {
    if (thrown !== breaking) throw thrown;
    return breaking.take() ?? null;
  }
}

/** Thrown by `exit` and `restart`, for whoever runs the workspace to act on. */
export class Departure {
  constructor(
    readonly kind: "exit" | "restart",
    readonly code = 0,
  ) {}
}
