import { pairsIn, construct } from "../../language/construction";
import { OptionedFunction } from "../../language/methods";
import {
  anything,
  argumentsOf,
  binary,
  bool,
  builtin,
  call,
  either,
  Fn,
  func,
  HashTable,
  kindOf,
  List,
  list,
  mapped,
  mismatch,
  NativeFunction,
  operator,
  ordering,
  same,
  symbol,
  sequence,
  truth,
  type,
  types,
  unary,
  type Declaration,
  type Kind,
  type Type,
  type Value,
} from "../declare";
import { productOf, total } from "./iteration";
import { instanceKind, values } from "./shared-kinds";

const optionTable = kindOf(HashTable, types.OptionTable);
const optionList = mapped(values, (items) => new HashTable(types.OptionTable, pairsIn(items)));
export const defaults = either(optionTable, optionList, bool);
const selfInitializing: Kind<Type> = { ...type, name: "SelfInitializingType", types: [types.SelfInitializingType] };

function memoized(f: Fn, known: readonly Value[]): Fn {
  const results = new HashTable(types.MutableHashTable, pairsIn(known));
  return new NativeFunction((argument) => {
    let result = results.get(argument);
    if (result === undefined) results.set(argument, (result = f.apply(argument)));
    return result;
  });
}

function operatorFunction(name: string, symbol: string): Declaration {
  return builtin(name, { summary: `The operator \`${symbol}\` as a function.`, example: `${name}(5, 2)` }).on(
    [anything, anything],
    anything,
    `\`${name}(a, b)\` is \`a ${symbol} b\`.`,
    (a, b) => binary(symbol, a, b),
  );
}

function connective(name: "and" | "or", summary: string): Declaration {
  const decisive = name === "or";
  return operator(name, { summary, example: `1 < 2 ${name} 2 < 1` })
    .on([bool, bool], bool, "The right side is evaluated only if the left does not decide.", (a, b) =>
      a === decisive ? a : b,
    )
    .on([func, func], func, "Combines two tests.", (f, g) => {
      return new NativeFunction((x) => (truth(f.apply(x)) === decisive ? decisive : truth(g.apply(x))));
    });
}

export const functions: Declaration[] = [
  operator(">>", {
    summary: "Gives a function options. It also shifts bits.",
    example: "f = {Step => 1} >> o -> n -> n + o.Step\nf(5, Step => 2)",
  }).on([defaults, func], func, "`defaults >> o -> x -> ...`, where `true` admits any option.", (table, body) => {
    if (table === false) throw mismatch("a list of options, or true", table);
    return new OptionedFunction(table, body);
  }),
  operator("++", {
    summary: "Direct sums, and overriding options.",
    example: "(new OptionTable from {A => 1}) ++ {A => 2}",
  }).on(
    [optionTable, either(optionTable, optionList)],
    optionTable,
    "The options of both, where the second wins.",
    (first, second) => new HashTable(types.OptionTable, [...first.inserted(), ...second.inserted()]),
  ),
  builtin("options", { summary: "The options of a function, with their defaults.", example: "options netList" }).on(
    [func],
    anything,
    "An option table, or null if it has none.",
    (f) => f.options() ?? null,
  ),
  operator("@@", { summary: "Composes functions.", example: "(first @@ reverse) {1, 2, 3}" }).on(
    [func, func],
    func,
    "`(f @@ g) x` is `f g x`.",
    (f, g) => new NativeFunction((x) => f.apply(g.apply(x))),
  ),
  operator("_").on([func, anything], func, "Fixes the first argument: `f_a b` is `f(a, b)`.", (f, first) => {
    return new NativeFunction((rest) => f.apply(sequence([...argumentsOf(first), ...argumentsOf(rest)])));
  }),
  operator("//").on([anything, func], anything, "`x // f` is `f x`.", (x, f) => f.apply(x)),
  operator("\\\\", { summary: "Applies a function, with a low precedence.", example: "sum \\\\ {1, 2}" }).on(
    [func, anything],
    anything,
    "`f \\\\ x` is `f x`.",
    (f, x) => f.apply(x),
  ),
  operator("SPACE", {
    summary: "Adjacency: applying a function or a map, and making a polynomial ring.",
    example: "sqrt 2",
  })
    .on([func, anything], anything, "Calls the function.", (f, x) => f.apply(x))
    .on([kindOf(List, types.Command), anything], anything, "Calls the command's function.", ({ items }, x) =>
      call(items[0] ?? null, x),
    )
    .on([selfInitializing, anything], anything, "`T x` is `new T from x`.", (made, x) =>
      construct(made, undefined, made === types.Command && x instanceof Fn ? list([x]) : x),
    ),
  builtin("memoize", {
    summary: "A function that remembers its values.",
    example: "fib = memoize(n -> if n < 2 then n else fib(n-1) + fib(n-2))\nfib 80",
  })
    .on([func], func, "Arguments are compared with `===`.", (f) => memoized(f, []))
    .on([func, values], func, "With some pairs `argument => value` known from the start.", memoized),
  builtin("identity", { summary: "The function that gives its argument.", example: "apply(3, identity)" }).on(
    [anything],
    anything,
    "The argument itself.",
    (x) => x,
  ),
  builtin("plus", { summary: "The sum of the arguments.", example: "fold(plus, {1, 2, 3})" })
    .on([anything, anything], anything, "`a + b`.", (a, b) => binary("+", a, b))
    .on([anything], anything, "Of any number of them.", (x) => total(argumentsOf(x))),
  builtin("times", { summary: "The product of the arguments.", example: "fold(times, {1, 2, 3})" })
    .on([anything, anything], anything, "`a * b`.", (a, b) => binary("*", a, b))
    .on([anything], anything, "Of any number of them.", (x) => productOf(argumentsOf(x))),
  builtin("minus", { summary: "Negation as a function.", example: "{1, 2} / minus" }).on(
    [anything],
    anything,
    "`minus a` is `-a`.",
    (x) => unary("-", x),
  ),
  operatorFunction("difference", "-"),
  operatorFunction("power", "^"),
  connective("and", "True if both sides are."),
  connective("or", "True if either side is."),
  operator("xor", { summary: "True if just one side is.", example: "true xor false" }).on(
    [bool, bool],
    bool,
    "Both sides are evaluated.",
    (a, b) => a !== b,
  ),
  operator("not", { summary: "Negates a truth value.", example: "not odd 4" })
    .on([bool], bool, "The other truth value.", (a) => !a)
    .on([func], func, "The opposite test.", (f) => new NativeFunction((x) => !truth(f.apply(x)))),
  operator("==")
    .on([bool, bool], bool, "Whether they are the same.", (a, b) => a === b)
    .on([instanceKind(types.Nothing), instanceKind(types.Nothing)], bool, "True.", () => true)
    .on([symbol, symbol], bool, "Whether they are the same symbol.", same),
  operator("?").on([bool, bool], ordering, "False comes before true.", (a, b) => Number(a) - Number(b)),
  builtin("ultimate", {
    summary: "Applies a function until the value stops changing.",
    example: "ultimate(flatten, {{{1}, 2}, 3})",
  }).on([func, anything], anything, "Values are compared with `===`.", (f, start) => {
    for (let value = start; ;) {
      const next = f.apply(value);
      if (same(next, value)) return value;
      value = next;
    }
  }),
];
