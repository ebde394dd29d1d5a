import type { Occurrence } from "../../engine/language/syntax/bindings";
import { countWhile } from "../../engine/language/syntax/tokens";
import type { Entry } from "../../engine/library/declare/catalog";
import type { Analysis } from "../analysis";
import { builtinOf, ringBrackets } from "./names";

/** A place between brackets. It is found from the tokens, as the call is often only half typed. */
export interface CallSite {
  /** The `f` of `f(...)`. */
  readonly callee?: Occurrence;
  /** The builtin whose options belong here. */
  readonly builtin?: Entry;
  /** How many arguments come before this one, options aside. */
  readonly position: number;
  /** The token with which this argument starts, or would. */
  readonly firstToken: number;
  /** The name before `=>`, if this argument is an option. */
  readonly option?: string;
  /** The options that earlier arguments give. */
  readonly given: ReadonlySet<string>;
}

/** The brackets around `offset`, innermost first. */
export function* callSitesAt(analysis: Analysis, offset: number): Generator<CallSite> {
  const { tokens, program } = analysis;
  const { statements } = program;
  const statement = statements[countWhile(statements.length, (index) => statements[index].start < offset) - 1];
  if (!statement) return;
  const optionAt = (index: number): string | undefined =>
    tokens.type(index).role === "name" && tokens.type(index + 1).text === "=>" ? tokens.spelling(index) : undefined;

  let starts: number[] = [];
  for (let index = tokens.before(offset); index >= 0 && tokens.start(index) >= statement.start; index--) {
    const { role, text } = tokens.type(index);
    if (role === "close" && tokens.partner(index) >= 0) index = tokens.partner(index);
    if (text === "," || role === "open") starts.push(index + 1);
    if (role !== "open") continue;
    const [firstToken, ...earlier] = starts;
    const given = earlier.flatMap((start) => optionAt(start) ?? []);
    const opening = tokens.start(index);
    const call = text === "(" ? analysis.bindings.calls.find(({ node }) => node.right.start === opening) : undefined;
    const makesRing = analysis.bindings.ringBrackets.some(({ start }) => start === opening);
    yield {
      callee: call?.callee,
      builtin: call ? builtinOf(call.callee.binding) : makesRing ? ringBrackets() : undefined,
      position: earlier.length - given.length,
      firstToken,
      option: optionAt(firstToken),
      given: new Set(given),
    };
    starts = [];
  }
}

export function callSiteAt(analysis: Analysis, offset: number): CallSite | undefined {
  for (const site of callSitesAt(analysis, offset)) return site;
  return undefined;
}
