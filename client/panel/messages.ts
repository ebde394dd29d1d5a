// What the extension and the Results page say to each other.
import type { CopyFormat, Details, Mark, Page } from "../../server/protocol";

/** A run of a statement, and where it stands. */
export interface Subject {
  readonly uri: string;
  readonly id: number;
  readonly line: number;
}

/** A result as it was when it was pinned. */
export interface Pin extends Subject {
  readonly details: Details;
}

export type ToPage =
  | { readonly kind: "results"; readonly uri?: string; readonly name?: string; readonly marks: readonly Mark[] }
  | { readonly kind: "pins"; readonly pins: readonly Pin[] }
  | { readonly kind: "reveal"; readonly line: number }
  | { readonly kind: "answer"; readonly ticket: number; readonly value?: unknown; readonly error?: string };

export interface Questions {
  details: [Subject, Details | null];
  page: [Subject & { readonly page: number }, Page];
  /** The page passes the `text` when it has it. */
  copy: [Subject & { readonly format: CopyFormat; readonly text?: string }, void];
  pin: [Pin, void];
  unpin: [Subject, void];
  goTo: [Subject, void];
  certify: [Subject, void];
  ready: [undefined, void];
}

export interface Question<K extends keyof Questions = keyof Questions> {
  readonly ticket: number;
  readonly kind: K;
  readonly params: Questions[K][0];
}
