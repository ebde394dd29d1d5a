import { MonomialOrder, type OrderBlock } from "../../polynomials/monomial-order";
import { NotImplementedError, UserError } from "../../runtime/errors";
import {
  anything,
  bool,
  convert,
  indexedVariable,
  int,
  isOption,
  isVisibleList,
  List,
  mismatch,
  natural,
  option,
  type Options,
  orNull,
  parseOptions,
  splice,
  splicedListOf,
  splitOptions,
  Sym,
  symbolNamed,
  type Value,
} from "../declare";
import { checkVariableCount, Monoid } from "./monoid";
import { degreeKind } from "./values";
import { variablesAmong } from "./variables";

const integers = splicedListOf(int);

export const monoidOptions = {
  Variables: option(anything, null, "The variables, or how many of them to make."),
  VariableBaseName: option(anything, null, "The name to subscript when `Variables` is a number.", { shown: "p" }),
  Degrees: option(orNull(splicedListOf(degreeKind)), null, "An integer or a list of integers for each variable."),
  DegreeRank: option(
    orNull(natural),
    null,
    "The length of a degree. The variables get unit vectors; the last repeats.",
  ),
  Heft: option(orNull(integers), null, "A linear form that is positive on the degree of every variable."),
  MonomialOrder: option(
    anything,
    null,
    "`GRevLex`, `Lex`, `GLex`, `Eliminate n`, `ProductOrder {m, n}`, `Weights => {...}`, or a list of blocks such as `{Lex => 2, GRevLex => 3}`.",
    { shown: "GRevLex" },
  ),
  Weights: option(anything, null, "A weight vector, or a list of them, to compare by before `MonomialOrder`."),
  MonomialSize: option(
    natural,
    32,
    "The least number of bits to store an exponent in. Each is stored in 32, so more is refused.",
  ),
  Join: option(
    orNull(bool),
    null,
    "If false, degrees are added to those of the coefficient ring, and not put before them.",
  ),
  Global: option(bool, true, "Whether every variable must exceed 1. Only true is supported."),
  Inverses: option(bool, false, "Whether exponents may be negative. Only false is supported."),
  Local: option(bool, false, "Whether to localise at the origin. Only false is supported."),
  SkewCommutative: option(anything, false, "The variables that anticommute. Only commutative rings are supported."),
  WeylAlgebra: option(anything, null, "Pairs of a variable and its derivation. Only commutative rings are supported."),
};

export type GivenMonoidOptions = Options<typeof monoidOptions>;

const ones = (count: number): number[] => new Array<number>(checkVariableCount(count)).fill(1);
const nameOf = (value: Value): string | undefined => (value as { name?: string } | null)?.name;

function checkMonomialSize(bits: number): void {
  if (bits > 32) throw new NotImplementedError("a MonomialSize above 32");
}

/** Reads a `MonomialOrder`. Variables that it leaves over form a last GRevLex block. */
export function parseOrder(specification: Value, weights: readonly number[]): MonomialOrder {
  const blocks: OrderBlock[] = [];
  let used = 0;
  const take = (count: number): number[] => {
    if (used + count > weights.length) throw new UserError("the monomial order has more variables than the ring");
    return weights.slice(used, (used += count));
  };
  const addBlock = (name: string | undefined, size: Value | undefined, whole: Value): void => {
    const count = (): number => (size === undefined ? weights.length - used : convert(natural, size));
    if (name === "GRevLex" && size instanceof List) {
      const own = convert(integers, size);
      take(own.length);
      blocks.push({ kind: "grevlex", weights: own });
    } else if (name === "GRevLex") blocks.push({ kind: "grevlex", weights: take(count()) });
    else if (name === "Lex" || name === "GLex") {
      if (name === "GLex") blocks.push({ kind: "weights", weights: ones(count()) });
      blocks.push({ kind: "lex", size: take(count()).length });
    } else if (size === undefined && name !== "RevLex") throw mismatch("a monomial order", whole);
    else if (name === "Weights") blocks.push({ kind: "weights", weights: convert(integers, size as Value) });
    else if (name === "Eliminate") blocks.push({ kind: "weights", weights: ones(count()) });
    else if (name === "MonomialSize") checkMonomialSize(count());
    else if (name === "Position") {
      const isUsual = nameOf(size as Value) === "Up" && used === weights.length;
      if (!isUsual) throw new NotImplementedError("a Position other than Up after all of the variables");
    } else if (["RevLex", "GroupLex", "GroupRevLex", "NCLex"].includes(name ?? "")) {
      throw new NotImplementedError(`the order ${name}`);
    } else throw mismatch("a monomial order", whole);
  };
  const read = (item: Value): void => {
    if (typeof item === "bigint") addBlock("GRevLex", item, item);
    else if (isOption(item)) addBlock(nameOf(item.items[0]), item.items[1], item);
    else if (isVisibleList(item)) item.items.forEach(read);
    else if (item !== null) addBlock(item instanceof Sym ? item.name : undefined, undefined, item);
  };
  read(specification);
  if (used < weights.length) addBlock("GRevLex", undefined, null);
  return new MonomialOrder(blocks);
}

function weightBlocks(given: Value, count: number): OrderBlock[] {
  const items = given === null ? [] : splice(convert(splicedListOf(anything), given));
  const vectors = items.every((item) => item instanceof List) ? items : [given];
  return vectors.map((vector) => {
    const weights = convert(integers, vector);
    if (weights.length !== count) throw new UserError(`expected ${count} weights, but got ${weights.length}`);
    return { kind: "weights", weights };
  });
}

function refuseUnsupported(options: GivenMonoidOptions): void {
  const isOff = (value: Value): boolean => !value || (value instanceof List && value.items.length === 0);
  if (!options.Global || options.Local) throw new NotImplementedError("local monomial orders");
  if (options.Inverses) throw new NotImplementedError("Laurent polynomial rings (Inverses => true)");
  if (!isOff(options.SkewCommutative)) throw new NotImplementedError("skew-commutative rings");
  if (!isOff(options.WeylAlgebra)) throw new NotImplementedError("Weyl algebras");
  checkMonomialSize(options.MonomialSize);
}

function chosenVariables(options: GivenMonoidOptions, otherwise: readonly Value[]): readonly Value[] {
  const { Variables, VariableBaseName } = options;
  if (Variables === null && VariableBaseName === null) return otherwise;
  if (Variables !== null && typeof Variables !== "bigint") return variablesAmong([Variables]);
  const [base] = variablesAmong([VariableBaseName ?? symbolNamed("p")]);
  if (!(base instanceof Sym)) throw mismatch("a symbol as VariableBaseName", VariableBaseName);
  const count = checkVariableCount(Variables === null ? otherwise.length : convert(natural, Variables));
  return Array.from({ length: count }, (_, k) => indexedVariable(base, BigInt(k)));
}

/** The monoid that the options describe. What they leave open comes from `model`, as far as it still fits. */
export function monoidFrom(options: GivenMonoidOptions, variables: readonly Value[], model?: Monoid): Monoid {
  refuseUnsupported(options);
  const chosen = chosenVariables(options, variables);
  const kept = model?.variables.length === chosen.length ? model : undefined;
  const graded = options.Degrees === null && options.DegreeRank === null ? kept : undefined;
  const isPlain = !kept || kept.order.equals(new Monoid(chosen, { ...kept, order: undefined }).order);
  const order = (weights: readonly number[]): MonomialOrder => {
    const rest = options.MonomialOrder === null && !isPlain ? kept.order : parseOrder(options.MonomialOrder, weights);
    return new MonomialOrder(weightBlocks(options.Weights, chosen.length).concat(rest.blocks));
  };
  return new Monoid(chosen, {
    degrees: options.Degrees ?? graded?.degrees,
    degreeLength: options.DegreeRank ?? graded?.degreeLength,
    heft: options.Heft ?? graded?.heft,
    joins: options.Join ?? model?.joins,
    order,
  });
}

/** Reads what stands between the brackets of `K[...]`. */
export function parseMonoid(items: readonly Value[]): Monoid {
  const { args, pairs } = splitOptions(splice(items));
  const options = parseOptions("a polynomial ring", monoidOptions, pairs);
  if (args.length > 0 && options.Variables !== null) throw new UserError("expected variables or Variables, not both");
  if (args.length > 0 && options.VariableBaseName !== null) {
    throw new UserError("expected variables or VariableBaseName, not both");
  }
  return monoidFrom(options, variablesAmong(args));
}
