import { genericNamed } from "../../language/dispatch";
import { Closure } from "../../language/interpreter/closure";
import { noMethod } from "../../language/messages";
import { MethodFunction } from "../../language/methods";
import { splitOptions, unknownOption } from "../../language/options";
import { inlineOf } from "../../language/printing/forms";
import type { Fn } from "../../language/values/function";
import { HashTable } from "../../language/values/hash-table";
import { isSequence, sequence, type List } from "../../language/values/list";
import { types, type Value } from "../../language/values/type";
import { symbolNamed } from "../../language/variables";
import { checkpoint } from "../../runtime/interruption";
import { builtinMethods } from "./builtin-method";
import type { Entry } from "./catalog";

export class BuiltinFunction extends MethodFunction {
  override readonly name: string;

  constructor(readonly entry: Entry) {
    super(genericNamed(entry.name), Object.keys(entry.options).length > 0);
    this.name = entry.name;
    this.generic.addBuiltinMethods(() => builtinMethods(entry));
  }

  override isCommand(): boolean {
    return this.entry.command === true;
  }

  override options(): HashTable | undefined {
    if (!this.hasOptions) return undefined;
    const specs = Object.entries(this.entry.options);
    return new HashTable(
      types.OptionTable,
      specs.map(([name, spec]) => [symbolNamed(name), spec.default === null ? null : spec.kind.to(spec.default)]),
    );
  }

  /** Macaulay2's function may have options where this one has none, or the reverse, so the method's own form decides. */
  override takesOptionsFirst(installed: Fn): boolean {
    return installed instanceof Closure && installed.template.node.body.kind === "lambda";
  }

  override apply(argument: Value): Value {
    const method = isSequence(argument) && argument.items.length === 1 && this.generic.select([argument]);
    return method ? method.invoke([argument], []) : super.apply(argument);
  }

  protected dispatch(args: Value[], pairs: readonly Value[]): Value {
    checkpoint();
    const method = this.generic.select(args);
    if (method) return method.invoke(args, pairs);
    if (args.length !== 1) {
      const whole = [sequence(args)];
      const variadic = this.generic.select(whole);
      if (variadic) return variadic.invoke(whole, pairs);
    }
    const split = splitOptions(args);
    if (split.pairs.length > 0 && this.generic.select(split.args)) {
      throw unknownOption(this.name, inlineOf((split.pairs[0] as List).items[0]), []);
    }
    throw noMethod(this.name, this.generic, args);
  }
}
