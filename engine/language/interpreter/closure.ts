import { LimitError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { inlineOf } from "../printing/forms";
import { session } from "../session";
import type { Lambda } from "../syntax/ast";
import { Fn } from "../values/function";
import { isSequence, sequence } from "../values/list";
import type { Frame } from "../values/symbol";
import { types, type Value } from "../values/type";
import { filled, Scope, type Code } from "./scope";
import { returning } from "./signals";
import { placeText, type Source } from "./trace";

/** What all closures made by one `->` share. */
interface Template {
  readonly node: Lambda;
  readonly source: Source;
  readonly body: Code;
  readonly frameSize: number;
  /** -1 for `x -> ...`, which takes any arguments as one. */
  readonly arity: number;
}

let depth = 0;

function checkRaisedLimit(): void {
  const raised = session().globals.get("recursionLimit")?.value;
  const limit = typeof raised === "bigint" && raised > limits.recursion ? raised : limits.recursion;
  if (depth >= limit)
    throw new LimitError(`recursion is deeper than the limit of ${limit} calls; recursionLimit raises it`);
}

/** Counts `action` as a call, for the recursions that pass through no function of the script. */
export function asCall<T>(action: () => T): T {
  if (depth >= limits.recursion) checkRaisedLimit();
  depth++;
  try {
    return action();
  } finally {
    depth--;
  }
}

function run({ body, frameSize }: Template, frame: Frame): Value {
  checkpoint();
  if (depth >= limits.recursion) checkRaisedLimit();
  depth++;
  try {
    const value = body(frame.length < frameSize ? filled(frame, frameSize) : frame);
    depth--;
    return value === returning ? (returning.take() ?? null) : value;
  } catch (thrown) {
    depth--;
    if (thrown !== returning) throw thrown;
    return returning.take() ?? null;
  }
}

export class Closure extends Fn {
  declare readonly template: Template;
  declare private readonly outer: Frame;

  constructor(template: Template, outer: Frame) {
    super(types.FunctionClosure);
    this.template = template;
    this.outer = outer;
  }

  override place(): string {
    const { source, node } = this.template;
    return `[${placeText({ source, start: node.start, end: node.end })}]`;
  }

  apply(argument: Value): Value {
    const { template } = this;
    if (template.arity < 0) return run(template, [this.outer, argument]);
    return this.applyMany(isSequence(argument) ? argument.items : [argument]);
  }

  override apply2(first: Value, second: Value): Value {
    const { template } = this;
    return template.arity === 2 ? run(template, [this.outer, first, second]) : this.applyMany([first, second]);
  }

  override applyMany(items: Value[]): Value {
    const { template } = this;
    const { arity } = template;
    if (arity < 0) return run(template, [this.outer, sequence(items)]);
    if (items.length !== arity) {
      const expected = `${arity} argument${arity === 1 ? "" : "s"}`;
      throw new UserError(`${inlineOf(this)} expected ${expected}, but got ${items.length}`);
    }
    if (arity === 1) return run(template, [this.outer, items[0]]);
    const frame: Frame = [this.outer];
    for (const item of items) frame.push(item);
    return run(template, frame);
  }
}

export function compileLambda(node: Lambda, outer: Scope): Code {
  const scope = new Scope(outer.unit, outer);
  for (const { name } of node.parameters) scope.declareSlot(name);
  const body = scope.compile(node.body, { loop: false, call: true });
  const arity = node.variadic ? -1 : node.parameters.length;
  const template: Template = { node, source: outer.unit.source, body, frameSize: scope.frame.size, arity };
  return (frame) => new Closure(template, frame);
}
