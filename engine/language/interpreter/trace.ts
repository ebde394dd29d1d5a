import { LimitError } from "../../runtime/errors";
import type { Span } from "../syntax/ast";
import { LineMap, type Position } from "../syntax/line-map";

/** A text that code came from. `name` is a path if the text is a file's, so that `load` can look beside it. */
export interface Source {
  readonly name: string;
  readonly text: string;
  /** Where the text starts in its file, if it is only a part of one. */
  readonly origin?: Position;
}

export interface Place extends Span {
  readonly source: Source;
}

const lineMaps = new WeakMap<Source, LineMap>();

/** `name:line:column`, counted from 1. */
export function placeText({ source, start }: Place): string {
  let lines = lineMaps.get(source);
  if (!lines) lineMaps.set(source, (lines = new LineMap(source.text)));
  const { line, character } = lines.positionAt(start);
  const { origin = { line: 0, character: 0 } } = source;
  return `${source.name}:${origin.line + line + 1}:${(line === 0 ? origin.character : 0) + character + 1}`;
}

const traces = new WeakMap<Error, Place[]>();
const LONGEST_TRACE = 40;

/** JavaScript's own limits, in the user's terms. */
export function asLimit(error: RangeError): Error {
  if (error.message.includes("call stack")) return new LimitError("recursion or nesting is too deep");
  if (error.message.includes("BigInt too big") || error.message.includes("Maximum BigInt")) {
    return new LimitError("an integer is too large");
  }
  const tooBig = /Invalid (array|string|typed array) length|allocation failed|maximum size exceeded/.test(
    error.message,
  );
  return tooBig ? new LimitError("the result is too large for memory") : error;
}

/** Notes that `thrown` passed through this expression, and returns what to throw on. */
export function located(thrown: unknown, source: Source, { start, end }: Span): unknown {
  if (!(thrown instanceof Error)) return thrown;
  const error = thrown instanceof RangeError ? asLimit(thrown) : thrown;
  let trace = traces.get(error);
  if (!trace) traces.set(error, (trace = []));
  // A recursion passes the same calls again and again, and one mention of each is enough.
  const known = trace.some((place) => place.source === source && place.start === start && place.end === end);
  if (!known) trace.splice(LONGEST_TRACE - 1, 1, { source, start, end });
  return error;
}

/** The failing expression, and then the calls that led to it. */
export function traceOf(error: Error): readonly Place[] {
  return traces.get(error) ?? [];
}
