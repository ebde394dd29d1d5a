import { Matrix } from "../../../algebra/matrix";
import { MonomialOrder, type OrderBlock } from "../../../polynomials/monomial-order";
import type { Ring } from "../../../polynomials/ring";
import { RingMap } from "../../../algebra/ring-map";
import { UserError } from "../../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  type Declaration,
  extend,
  HashTable,
  hashTable,
  list,
  List,
  natural,
  optionPair,
  splicedListOf,
  symbolNamed,
  tuple,
  types,
  type Value,
} from "../../declare";
import { matrixKind } from "../../matrices/values";
import { polynomialRing } from "../construction";
import { monoidOfRing, relationsAbove } from "../derived-rings";
import { Monoid } from "../monoid";
import { coefficientRingOf, coverOf, structureOf, towerOf } from "../structure";
import { degreeKind, ringKind, ringMapKind } from "../values";

function blockValue(block: OrderBlock): Value {
  if (block.kind === "lex") return optionPair(symbolNamed("Lex"), BigInt(block.size));
  return optionPair(symbolNamed(block.kind === "grevlex" ? "GRevLex" : "Weights"), degreeKind.to(block.weights));
}

function optionsOf({ variables, degrees, degreeLength, heft, order, joins }: Monoid): HashTable {
  const entries: [string, Value][] = [
    ["Variables", list([...variables])],
    ["Degrees", list(degrees.map(degreeKind.to))],
    ["DegreeRank", BigInt(degreeLength)],
    ["Heft", heft ? degreeKind.to(heft) : null],
    ["MonomialOrder", new List(types.VerticalList, order.blocks.map(blockValue))],
    ["Join", joins && null],
  ];
  return new HashTable(
    types.OptionTable,
    entries.map(([name, value]) => [symbolNamed(name), value]),
  );
}

/** The order that monomials in the chosen variables have among themselves. */
function restrictedOrder(order: MonomialOrder, chosen: ReadonlySet<number>): MonomialOrder {
  let start = 0;
  const blocks = order.blocks.flatMap((block): OrderBlock[] => {
    const all = block.kind === "lex" ? new Array<number>(block.size).fill(1) : block.weights;
    const weights = all.filter((_, k) => chosen.has(start + k));
    if (block.kind !== "weights") start += all.length;
    if (weights.length === 0) return [];
    return [block.kind === "lex" ? { kind: "lex", size: weights.length } : { kind: block.kind, weights }];
  });
  return new MonomialOrder(blocks);
}

export function subring(positions: readonly number[], ring: Ring): [Ring, RingMap] {
  if (structureOf(ring).kind !== "polynomial") throw new UserError("expected a polynomial ring");
  const monoid = monoidOfRing(ring);
  const count = monoid.variables.length;
  if (positions.some((v, k) => v >= count || v <= (positions[k - 1] ?? -1))) {
    throw new UserError(`expected increasing positions below ${count}`);
  }
  const part = new Monoid(
    positions.map((v) => monoid.variables[v]),
    {
      ...monoid,
      degrees: positions.map((v) => monoid.degrees[v]),
      order: () => restrictedOrder(monoid.order, new Set(positions)),
    },
  );
  const small = polynomialRing(coefficientRingOf(ring), part);
  return [small, new RingMap(ring, small, positions.map((v) => ring.variables[v]).concat(ring.variables.slice(count)))];
}

function presentationOf(ring: Ring): Matrix {
  const cover = coverOf(ring);
  return Matrix.fromRows(cover, [relationsAbove(ring, cover, cover, [...ring.names.keys()])]);
}

export const ringStructure: Declaration[] = [
  extend("options").on([ringKind], hashTable, "The variables, degrees and order of a polynomial ring.", (ring) =>
    optionsOf(monoidOfRing(ring)),
  ),
  extend("presentation").on(
    [ringKind],
    matrixKind,
    "All that was divided out of the polynomial ring, in one row.",
    presentationOf,
    (ring) => structureOf(coverOf(ring as Ring)).kind === "polynomial",
  ),
  builtin("baseRing", { summary: "The ring from which a ring was built.", example: "baseRing(QQ[a][x])" }).on(
    [ringKind],
    anything,
    "One step down the tower; null for `ZZ`.",
    (ring) => structureOf(ring).parent ?? null,
  ),
  builtin("isQuotientOf", {
    summary: "Whether the second ring was built as a quotient of the first.",
    example: "R = QQ[x];\nisQuotientOf(R, R/x^2)",
  }).on([ringKind, ringKind], bool, "In any number of steps.", (cover, ring) => {
    const tower = towerOf(ring);
    const steps = tower.slice(0, Math.max(0, tower.indexOf(cover))).map((level) => structureOf(level).kind);
    return steps.length > 0 && steps.every((kind) => kind === "quotient" || kind === "prime");
  }),
  builtin("selectVariables", {
    summary: "The polynomial ring in some of the variables, and its inclusion.",
    example: "selectVariables({0, 2}, QQ[x, y, z])",
  }).on([splicedListOf(natural), ringKind], tuple(ringKind, ringMapKind), "Degrees and the order are kept.", subring),
];
