import { requireType } from "../../language/construction";
import { noOptions, type Generic, type Method } from "../../language/dispatch";
import { runSource } from "../../language/interpreter/run";
import { genericOf, installMethod, MethodFunction } from "../../language/methods";
import { session } from "../../language/session";
import { isName } from "../../language/syntax/lexer";
import { keyword, LocalSym } from "../../language/values/symbol";
import { catalog } from "../builtins";
import {
  anything,
  argumentsOf,
  asType,
  bool,
  builtin,
  classOf,
  either,
  Fn,
  func,
  mismatch,
  isInstance,
  kindOf,
  List,
  listOf,
  NativeFunction,
  nothing,
  orNull,
  restricted,
  sequence,
  sequenceOf,
  string,
  symbol,
  symbolNamed,
  type,
  types,
  valueOf,
  type Declaration,
  type Type,
  type Value,
} from "../declare";
import { distinct } from "./lists";
import { instanceKind } from "./shared-kinds";

function ancestors(start: Type): Type[] {
  const line: Type[] = [];
  for (let each: Type | undefined = start; each; each = each.parent) line.push(each);
  return line;
}

function keysOf(owner: Value, generic: Generic, keeps: (method: Method) => boolean = () => true): Value[] {
  const all = [...generic.installedMethods(), ...generic.builtinMethods].filter(keeps);
  return distinct(all.map((method) => sequence([owner, ...method.types.map((each) => each.value)])));
}

/** The builtins, operators and global method functions that have a method on `wanted` itself. */
function keysOnType(wanted: Type): Value[] {
  const builtins = catalog()
    .entries()
    .flatMap(({ kind, name }) =>
      kind === "operator" ? [keyword(name)] : kind === "function" ? [symbolNamed(name).value] : [],
    );
  const own = [...session().globals.values()].map(({ value }) => value).filter((f) => f instanceof MethodFunction);
  return distinct([...builtins, ...own]).flatMap((owner) =>
    keysOf(owner, genericOf(owner), (method) => method.types.includes(wanted)),
  );
}

function lookup([owner, ...signature]: readonly Value[]): Fn | null {
  const [method] = genericOf(owner).applicable(signature.map((each) => requireType(each)));
  if (!method || method.installed) return method?.installed ?? null;
  return new NativeFunction((argument) => {
    const args = method.types.length === 1 ? [argument] : argumentsOf(argument);
    const fits = args.length === method.types.length && args.every((x, i) => isInstance(x, method.types[i]));
    if (!fits || method.guard?.(args) === false) throw mismatch("the arguments that the method is for", argument);
    return method.invoke(args, noOptions);
  });
}

const numbered = kindOf(List, types.NumberedVerticalList);
const listing = (keys: Value[]): List => new List(types.NumberedVerticalList, keys);
const atLeastTwo = restricted(sequenceOf(anything), "at least two arguments", (items) => items.length >= 2);
const symbolName = restricted(string, "a name", (text) => isName(text));

export const reflection: Declaration[] = [
  builtin("class", { summary: "The class of a value.", example: "class(1/2)" }).on(
    [anything],
    type,
    "The class of a polynomial is its ring.",
    classOf,
  ),
  builtin("parent", { summary: "The type from which a type inherits.", example: "parent List" }).on(
    [anything],
    type,
    "`Nothing` for what is no type.",
    (value) => asType(value)?.parent ?? (value === types.Thing ? types.Thing : types.Nothing),
  ),
  builtin("instance", { summary: "Whether a value is of a type.", example: "instance({}, BasicList)" }).on(
    [anything, type],
    bool,
    "True if its class is the type or inherits from it.",
    isInstance,
  ),
  builtin("ancestor", {
    summary: "Whether a type is an ancestor of another.",
    example: "ancestor(BasicList, List)",
  }).on([type, type], bool, "A type counts as its own ancestor.", (older, younger) => younger.inherits(older)),
  builtin("ancestors", { summary: "A type and those it inherits from.", example: "ancestors List" }).on(
    [type],
    listOf(type),
    "From the type itself up to `Thing`.",
    ancestors,
  ),
  builtin("methods", { summary: "The methods of a function, an operator or a type.", example: "methods sort" })
    .on([either(func, symbol)], numbered, "Each as a sequence of the function and the classes.", (owner) =>
      listing(owner instanceof Fn && !(owner instanceof MethodFunction) ? [] : keysOf(owner, genericOf(owner))),
    )
    .on([type], numbered, "Those that mention the type.", (wanted) => listing(keysOnType(wanted)))
    .on(
      [atLeastTwo],
      numbered,
      "Those of a function or an operator that mention each of some types.",
      ([owner, ...given]) => {
        const wanted = given.map((each) => requireType(each));
        const count = (among: readonly Type[], one: Type): number => among.filter((each) => each === one).length;
        const mentions = (method: Method): boolean =>
          wanted.every((one) => count(method.types, one) >= count(wanted, one));
        return listing(keysOf(owner, genericOf(owner), mentions));
      },
    ),
  builtin("lookup", { summary: "The method that a call would use.", example: "lookup(symbol +, ZZ, ZZ)" }).on(
    [atLeastTwo],
    orNull(func),
    "Takes the function or operator, and the classes. Gives null if there is no method.",
    lookup,
  ),
  builtin("installMethod", {
    summary: "Installs a method, as `:=` does.",
    example: 'installMethod(symbol +, String, String, (a, b) -> a | b)\n"a" + "b"',
  }).on([atLeastTwo], anything, "Takes the function or operator, the classes, and the method.", (items) => {
    installMethod(items[0], items.slice(1, -1), items[items.length - 1]);
    return items[items.length - 1];
  }),
  builtin("value", {
    summary: "Evaluates a string, a symbol or an expression.",
    example: 'value "1 + 2"\nvalue factor 12',
  })
    .on([string], anything, "Runs the text as a script, and gives its last value.", (text) =>
      runSource({ name: "(string)", text }),
    )
    .on([either(symbol, instanceKind(types.IndexedVariable))], anything, "The value of the variable.", valueOf)
    .on([anything], anything, "Anything else is its own value.", (value) => value),
  builtin("getSymbol", {
    summary: "The global symbol of a name.",
    example: 'getSymbol "x"',
    aliases: ["getGlobalSymbol"],
  }).on([symbolName], symbol, "It is made if it is new.", symbolNamed),
  builtin("isGlobalSymbol", { summary: "Whether a global of this name exists.", example: 'isGlobalSymbol "sum"' }).on(
    [string],
    bool,
    "Any mention of a name makes it exist.",
    (name) => session().find(name) !== undefined,
  ),
  builtin("protect", {
    summary: "Forbids assignment to a global, as is usual for option names.",
    example: "protect Twice",
  }).on(
    [restricted(symbol, "a global symbol", (each) => !(each instanceof LocalSym))],
    nothing,
    "The symbol keeps its present value.",
    (each) => void (each.isProtected = true),
  ),
  builtin("userSymbols", { summary: "The globals to which you have assigned.", example: "x = 1\nuserSymbols()" }).on(
    [],
    listOf(symbol),
    "In the order of their first mention.",
    () => [...session().globals.values()].filter((each) => each.writtenAt > 0 && each.value !== each),
  ),
];
