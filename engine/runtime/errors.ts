/** A fault in what was asked, worded for the person who asked. Any other exception is a bug in the engine. */
export class UserError extends Error {}

/** A request past one of the stated `limits`. */
export class LimitError extends UserError {}

/** A request that Macaulay2 would serve and m2ts does not. */
export class NotImplementedError extends UserError {
  constructor(what: string) {
    super(`m2ts does not implement ${what}`);
  }
}

/** Thrown by `checkpoint`. Mathematical code never catches it; a script's `try` catches only an alarm. */
export class Interrupted extends Error {
  constructor(readonly reason: "cancelled" | "alarm") {
    super(reason === "alarm" ? "alarm occurred" : "interrupted");
  }
}
