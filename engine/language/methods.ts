import { UserError } from "../runtime/errors";
import { requireType } from "./construction";
import { Generic, genericNamed, noOptions, type Method } from "./dispatch";
import { mismatch, noMethod } from "./messages";
import { splitOptions, unknownOption } from "./options";
import { inlineOf } from "./printing/forms";
import { session } from "./session";
import { Fn } from "./values/function";
import { HashTable } from "./values/hash-table";
import { argumentsOf, isOption, isSequence, sequence, type List } from "./values/list";
import { Sym } from "./values/symbol";
import { asType, classOf } from "./values/traits";
import { types, type Type, type Value } from "./values/type";

/** The table of `defaults` with `pairs` put in. */
export function overridden(owner: Value, defaults: HashTable | true, pairs: readonly Value[]): HashTable {
  if (defaults !== true && pairs.length === 0) return defaults;
  const table = new HashTable(types.OptionTable, defaults === true ? [] : defaults.inserted());
  for (const pair of pairs) {
    const [key, value] = (pair as List).items;
    if (defaults !== true && !defaults.has(key)) {
      const known = defaults.keys().map((name) => inlineOf(name));
      throw unknownOption(inlineOf(owner), inlineOf(key), known);
    }
    table.set(key, value);
  }
  return table;
}

function applyTo(fn: Value, args: Value[]): Value {
  if (!(fn instanceof Fn)) throw mismatch("a function with options to have the form opts -> args -> value", fn);
  return args.length === 1 ? fn.apply(args[0]) : args.length === 2 ? fn.apply2(args[0], args[1]) : fn.applyMany(args);
}

/** `defaults >> opts -> args -> value` */
export class OptionedFunction extends Fn {
  constructor(
    private readonly defaults: HashTable | true,
    private readonly body: Fn,
  ) {
    super(types.FunctionClosure);
  }

  override options(): HashTable | true {
    return this.defaults;
  }

  apply(argument: Value): Value {
    const { args, pairs } = splitOptions(argumentsOf(argument), this.defaults);
    return applyTo(this.body.apply(overridden(this, this.defaults, pairs)), args);
  }
}

/** A function that dispatches on the classes of its arguments, and on which scripts can install methods. */
export abstract class MethodFunction extends Fn {
  constructor(
    readonly generic: Generic,
    protected readonly hasOptions: boolean,
    /** The defaults, if a script declared them. */
    private readonly scriptOptions?: HashTable | true,
  ) {
    super(hasOptions ? types.MethodFunctionWithOptions : types.MethodFunction);
  }

  /** Whether `installed` expects the options first, as in `opts -> args -> value`. */
  takesOptionsFirst(_installed: Fn): boolean {
    return this.hasOptions;
  }

  protected abstract dispatch(args: Value[], pairs: readonly Value[]): Value;

  apply(argument: Value): Value {
    if (isSequence(argument)) return this.applyMany(argument.items);
    if (!this.hasOptions) return this.dispatch([argument], noOptions);
    const { args, pairs } = splitOptions([argument], this.scriptOptions);
    return this.dispatch(args, pairs);
  }

  override applyMany(items: Value[]): Value {
    if (!this.hasOptions) return this.dispatch(items, noOptions);
    const { args, pairs } = splitOptions(items, this.scriptOptions);
    return this.dispatch(args, pairs);
  }
}

export interface MethodSettings {
  readonly options: HashTable | true | undefined;
  /** Several arguments are one sequence. */
  readonly single: boolean;
  /** Three or more arguments are folded from the left. */
  readonly binary: boolean;
  /** The arguments that are types, and dispatch as themselves. */
  readonly asTypes: readonly boolean[];
  /** The options of `method`, as `methodOptions` gives them. */
  readonly given: HashTable;
}

/** What `method()` makes. */
export class UserMethodFunction extends MethodFunction {
  constructor(readonly settings: MethodSettings) {
    super(new Generic("method"), settings.options !== undefined, settings.options);
  }

  override options(): HashTable | true | undefined {
    return this.settings.options;
  }

  private select(args: Value[]): Method | undefined {
    const { asTypes } = this.settings;
    if (asTypes.length === 0) return this.generic.select(args);
    return this.generic.applicable(args.map((value, i) => (asTypes[i] && asType(value)) || classOf(value)))[0];
  }

  protected dispatch(given: Value[], pairs: readonly Value[]): Value {
    const args = this.settings.single && given.length !== 1 ? [sequence(given)] : given;
    const method = this.select(args);
    if (method) return method.invoke(args, pairs);
    if (this.settings.binary && given.length > 2) return given.reduce((a, b) => this.dispatch([a, b], pairs));
    throw noMethod(inlineOf(this), this.generic, args);
  }
}

function methodOf(signature: readonly Type[], installed: Fn, owner?: MethodFunction): Method {
  const optionsFirst = owner?.takesOptionsFirst(installed);
  const invoke = (args: Value[], pairs: readonly Value[]): Value => {
    if (owner && optionsFirst) {
      const defaults = owner.options() ?? new HashTable(types.OptionTable);
      if (defaults !== true) return applyTo(installed.apply(overridden(owner, defaults, pairs)), args);
    }
    // With `Options => true`, each method brings its own options.
    return applyTo(installed, pairs.length > 0 ? [...args, ...pairs] : args);
  };
  return { types: signature, installed, invoke };
}

/** The methods of a method function, or of an operator given as its symbol. */
export function genericOf(owner: Value): Generic {
  if (owner instanceof MethodFunction) return owner.generic;
  if (owner instanceof Sym && owner.isProtected) return genericNamed(owner.name);
  throw mismatch("a function made by method(), a builtin or an operator", owner);
}

const MOST_PARAMETERS = 6;

/** `owner(A, B) := definition`, where the definition is a function or `ResultType => function`. */
export function installMethod(owner: Value, parameters: readonly Value[], definition: Value): void {
  const generic = genericOf(owner);
  const signature = parameters.map((parameter) => requireType(parameter, "a type to install a method on"));
  if (signature.length > MOST_PARAMETERS) throw new UserError(`a method has at most ${MOST_PARAMETERS} parameters`);
  const installed = isOption(definition) ? definition.items[1] : definition;
  if (!(installed instanceof Fn)) throw mismatch("a function to install as the method", installed);
  generic.install(methodOf(signature, installed, owner instanceof MethodFunction ? owner : undefined));
  if (isOption(definition)) session().typicalValues.set(sequence([owner, ...parameters]), definition.items[0]);
}
