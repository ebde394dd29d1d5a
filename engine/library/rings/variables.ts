import { session } from "../../language/session";
import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import {
  asIndexedVariable,
  assign,
  IndexedVariableTable,
  indexedVariable,
  isVisibleList,
  mismatch,
  same,
  sequence,
  Sym,
  symbolNamed,
  textOf,
  types,
  type Value,
} from "../declare";
import { BuiltinFunction } from "../declare/builtin-function";
import { canPromote, promote, ringName } from "./promotion";
import { generatorCount, ownVariableCount, polynomialRingOf, structureOf, towerOf } from "./structure";

/** The symbol or indexed variable that prints as `name`. */
function variableNamed(name: string): Value {
  const match = /^([^_]+)_\(?(-?\d+(?:, ?-?\d+)*)\)?$/.exec(name);
  if (!match) return symbolNamed(name);
  const indices = match[2].split(",").map((digits) => BigInt(digits));
  return indexedVariable(symbolNamed(match[1]), indices.length === 1 ? indices[0] : sequence(indices));
}

/** The symbols and indexed variables that name the ring's generators. */
export function variablesOf(ring: Ring): readonly Value[] {
  const polynomials = polynomialRingOf(ring);
  if (!polynomials) return [];
  const structure = structureOf(polynomials);
  return (structure.kind === "polynomial" && structure.monoid?.variables) || polynomials.names.map(variableNamed);
}

/** `gens` */
export function generatorsOf(ring: Ring): readonly Poly[] {
  const polynomials = polynomialRingOf(ring);
  if (!polynomials) return [];
  const holder = ownVariableCount(ring) > 0 ? ring : polynomials;
  return holder.variables.slice(0, generatorCount(ring)).map((x) => promote(x, ring));
}

/** A generator of a ring or of one of its coefficient rings. */
export interface Generator {
  readonly variable: Value;
  readonly name: string;
  /** The polynomial ring that brought it in. */
  readonly home: Ring;
  readonly element: Poly;
}

const generatorLists = new WeakMap<Ring, readonly Generator[]>();

/** The engine's variables in their order, and then the generators of the coefficient field. */
export function allGenerators(ring: Ring): readonly Generator[] {
  const known = generatorLists.get(ring);
  if (known) return known;
  const homes = towerOf(ring).filter((level) => structureOf(level).kind === "polynomial");
  let index = 0;
  const generators = homes.flatMap((home) =>
    variablesOf(home).map((variable, v): Generator => {
      const element = index < ring.variableCount ? ring.variables[index++] : promote(home.variables[v], ring);
      return { variable, name: home.names[v], home, element };
    }),
  );
  // The symbols of a ring that the engine made belong to the workspace that asks, and workspaces share such rings.
  if (homes.every(isDeclared)) generatorLists.set(ring, generators);
  return generators;
}

function isDeclared(polynomials: Ring): boolean {
  const structure = structureOf(polynomials);
  return structure.kind === "polynomial" && structure.monoid !== undefined;
}

/** The generator that `variable` names. Failing the symbol itself, one that is spelt alike will do. */
export function findGenerator(generators: readonly Generator[], variable: Value): Generator | undefined {
  const name = typeof variable === "string" ? variable : textOf(variable);
  const alike = generators.filter((generator) => generator.name === name);
  return alike.find((generator) => same(generator.variable, variable)) ?? alike[0];
}

/** Which of the engine's variables `f` is, if any. */
export function variableIndex(f: Poly): number | undefined {
  if (f.termCount === 1 && f.ring.domain.isOne(f.coefficients[0])) {
    const first = f.exponents.findIndex((exponent) => exponent > 0);
    if (f.exponents[first] === 1 && f.exponents.findLastIndex((exponent) => exponent > 0) === first) return first;
  }
  // In a quotient the class of a variable need not look like one.
  const index = f.ring.isQuotient ? f.ring.variables.findIndex((x) => x.equals(f)) : -1;
  return index < 0 ? undefined : index;
}

/** The place among the engine's variables of a variable of `ring` or of one of its coefficient rings. */
export function placeIn(ring: Ring, variable: Value): number {
  if (typeof variable === "bigint" && variable >= 0n && variable < ring.variableCount) return Number(variable);
  const isOurs = variable instanceof Poly && variable.ring.domain === ring.domain && canPromote(variable.ring, ring);
  const index = isOurs ? variableIndex(variable) : undefined;
  if (!isOurs || index === undefined) throw mismatch(`a variable of ${ringName(ring)}`, variable);
  return index + ring.variableCount - variable.ring.variableCount;
}

/** The place of `f` in `allGenerators`, if it has one. */
export function generatorIndex(f: Poly): number | undefined {
  const index = variableIndex(f) ?? allGenerators(f.ring).findIndex(({ element }) => element.equals(f));
  return index < 0 ? undefined : index;
}

/** The symbol or indexed variable that a value stands for, if any. */
export function tryBaseName(value: Value): Value | undefined {
  if (value instanceof Sym) return value.type === types.Symbol ? value : undefined;
  if (asIndexedVariable(value)) return value;
  if (value instanceof IndexedVariableTable) return value.symbol;
  if (!(value instanceof Poly)) return undefined;
  // In a quotient two variables may be equal, and yet each is an object of its own.
  const own = value.ring.isQuotient ? value.ring.variables.indexOf(value) : -1;
  const index = own < 0 ? generatorIndex(value) : own;
  return index === undefined ? undefined : allGenerators(value.ring)[index].variable;
}

/** The variables that the contents of brackets name, with inner lists and ranges spliced in. */
export function variablesAmong(items: readonly Value[], found: Value[] = []): Value[] {
  for (const item of items) {
    const variable = typeof item === "string" ? variableNamed(item) : tryBaseName(item);
    if (variable !== undefined) found.push(variable);
    else if (isVisibleList(item)) variablesAmong(item.items, found);
    else if (item instanceof BuiltinFunction && item.entry.shadowable) found.push(session().assignable(item.name));
    else throw mismatch("a variable (`symbol x` names x even when it has a value)", item);
  }
  return found;
}

/** The ring whose variables `use` binds. */
function bindingRing(ring: Ring): Ring | undefined {
  const { kind, parent } = structureOf(ring);
  return polynomialRingOf(kind === "toField" ? parent : ring);
}

/** Makes the ring's variables stand for its generators. */
export function useRing(ring: Ring): Ring {
  const home = bindingRing(ring);
  if (!home) return ring;
  const elements = structureOf(ring).kind === "toField" ? generatorsOf(home) : generatorsOf(ring);
  variablesOf(home).forEach((variable, v) => assign(variable, promote(elements[v], ring)));
  return ring;
}

/** Whether a script chose the ring's variables, so that naming the ring may bind them. */
export function hasDeclaredVariables(ring: Ring): boolean {
  const home = bindingRing(ring);
  return home !== undefined && isDeclared(home);
}
