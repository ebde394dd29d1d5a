import { UserMethodFunction } from "../../language/methods";
import { session } from "../../language/session";
import {
  anything,
  bool,
  builtin,
  either,
  func,
  HashTable,
  list,
  listOf,
  option,
  optionPair,
  orNull,
  restricted,
  symbolNamed,
  type,
  types,
  variable,
  type Declaration,
  type Fn,
  type Options,
  type Value,
} from "../declare";
import { defaults } from "./functions";

const dispatchMode = restricted(type, "Thing or Type", (mode) => mode === types.Thing || mode === types.Type);

const methodSpecs = {
  Options: option(
    orNull(defaults),
    null,
    "The options and their defaults. Methods then have the form `o -> x -> ...`.",
  ),
  Binary: option(bool, false, "Whether more than two arguments are combined two at a time, from the left."),
  Dispatch: option(
    orNull(either(dispatchMode, listOf(dispatchMode))),
    null,
    "`Thing` takes a sequence as one argument. `Type`, alone or in a list, marks arguments that are themselves types.",
  ),
  TypicalValue: option(orNull(type), null, "The usual class of the result, which is stored in `typicalValues`."),
};

function asGiven({ Options, Binary, Dispatch, TypicalValue }: Options<typeof methodSpecs>): HashTable {
  const modes = Dispatch ?? new Array<Value>(4).fill(types.Thing);
  const given: Record<string, Value> = {
    Binary,
    Dispatch: Array.isArray(modes) ? list(modes as Value[]) : modes,
    Options: Options instanceof HashTable ? list(Options.entries().map((pair) => optionPair(...pair))) : Options,
    TypicalValue: (TypicalValue ?? types.Thing).value,
  };
  return new HashTable(
    types.OptionTable,
    Object.entries(given).map(([name, value]) => [symbolNamed(name), value]),
  );
}

function newMethod(settings: Options<typeof methodSpecs>): Fn {
  const { Options, Binary, Dispatch, TypicalValue } = settings;
  const modes = Dispatch === null ? [] : [Dispatch].flat();
  const made = new UserMethodFunction({
    options: Options === null || Options === false ? undefined : Options,
    single: Dispatch !== null && !Array.isArray(Dispatch),
    binary: Binary,
    asTypes: modes.includes(types.Type) ? modes.map((mode) => mode === types.Type) : [],
    given: asGiven(settings),
  });
  if (TypicalValue && TypicalValue !== types.Thing) session().typicalValues.set(made, TypicalValue.value);
  return made;
}

export const methodFunctions: Declaration[] = [
  builtin("method", {
    summary: "Makes a function that chooses a method by the classes of its arguments.",
    example:
      "f = method(Options => {Twice => false})\nf ZZ := o -> n -> if o.Twice then 2*n else n\nf(4, Twice => true)",
    options: methodSpecs,
  }).on([], func, "Install methods with `f(ZZ, List) := (n, L) -> ...`.", newMethod),
];

export const methodRecords: Declaration[] = [
  builtin("methodOptions", {
    summary: "The options with which `method` made a function.",
    example: "methodOptions method(Binary => true)",
  }).on([func], anything, "An option table, or null for any other function.", (f) =>
    f instanceof UserMethodFunction ? f.settings.given : null,
  ),
  variable(
    "typicalValues",
    () => session().typicalValues,
    "The classes of results that your script has declared. `method(TypicalValue => T)` stores T under the function, and `f(A, B) := T => ...` under `(f, A, B)`.",
  ),
];
