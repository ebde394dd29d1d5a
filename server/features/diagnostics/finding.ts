import type { Span, TextFix } from "../../../engine/language/syntax/ast";

/** A problem seen in the text alone. */
export interface Finding extends Span {
  readonly code:
    | "syntax"
    | "transcript"
    | "unknown-name"
    | "not-implemented"
    | "protected"
    | "unknown-option"
    | "option-value"
    | "argument-count";
  readonly message: string;
  readonly fixes: readonly TextFix[];
}

export function respelling({ start, end }: Span, replacement: string): TextFix {
  return { start, end, title: `Change to ${replacement}`, replacement };
}
