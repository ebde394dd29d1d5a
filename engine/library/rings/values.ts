// Rings, their elements, ring maps and varieties as values of the language.
import { RingMap } from "../../algebra/ring-map";
import { sum } from "../../polynomials/addition";
import type { Degree } from "../../polynomials/grading";
import { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import {
  beside,
  either,
  elementType,
  hashOf,
  int,
  type Kind,
  kindOf,
  list,
  listOf,
  mixHash,
  nameOf,
  netOf,
  newType,
  registerClass,
  restricted,
  separated,
  splicedListOf,
  texOf,
  textOf,
  type Type,
  types,
  type Value,
} from "../declare";
import { imagesOfGenerators } from "./homomorphisms";
import { Monoid } from "./monoid";
import { polyBinding, polyNet, polyTex, polyText } from "./printing/elements";
import { bracketsNet, bracketsTex, bracketsText, optionsNets, optionsText } from "./printing/monoids";
import { ringBinding, ringDescription, ringNet, ringTex, ringText, someForms } from "./printing/rings";
import { asPoly, polyValue, ringOfElements, toPoly } from "./promotion";
import { integerRing, isField, rationalRing, structureOf, towerOf } from "./structure";
import { generatorsOf, hasDeclaredVariables, useRing, variableIndex } from "./variables";
import { parenthesized } from "../../language/values/net";
import { GaloisField } from "../../fields/galois-field";

const EngineRing = newType("EngineRing", types.Ring);
const VarietyType = newType("Variety", types.Thing);
const MonoidType = newType("Monoid", types.Thing);

export const ringTypes = {
  EngineRing,
  PolynomialRing: newType("PolynomialRing", EngineRing),
  QuotientRing: newType("QuotientRing", EngineRing),
  GaloisField: newType("GaloisField", EngineRing),
  FractionField: newType("FractionField", EngineRing),
  RingMap: newType("RingMap", types.Thing),
  Monoid: MonoidType,
  GeneralOrderedMonoid: newType("GeneralOrderedMonoid", MonoidType),
  Variety: VarietyType,
  ProjectiveVariety: newType("ProjectiveVariety", VarietyType),
  AffineVariety: newType("AffineVariety", VarietyType),
};

function classOfRing(ring: Ring): Type {
  const { kind } = structureOf(ring);
  if (kind === "polynomial" || kind === "toField") return ringTypes.PolynomialRing;
  if (kind === "quotient" || kind === "prime") return ringTypes.QuotientRing;
  return kind === "galois" ? ringTypes.GaloisField : kind === "fraction" ? ringTypes.FractionField : types.Ring;
}

const elementTypes = new WeakMap<Ring, Type>();

function classOfElements(ring: Ring): Type {
  let type = elementTypes.get(ring);
  if (!type) elementTypes.set(ring, (type = elementType(ring)));
  return type;
}

/** The keys of Macaulay2's rings that scripts commonly read. */
function keyOfRing(ring: Ring, name: string): Value | undefined {
  if (name === "generators") return list(generatorsOf(ring).map(polyValue));

  if (name === "char") return ring.one.isZero() ? 1n : ring.domain.characteristic;
  if (name === "degree" && ring.domain instanceof GaloisField && isField(ring)) return BigInt(ring.domain.degree);
  if (name === "baseRings") return list(towerOf(ring).slice(1).reverse());
  return name === "order" && ring === Ring.constants(ring.domain) ? ring.domain.size : undefined;
}

types.ZZ.value = integerRing;
types.QQ.value = rationalRing;

registerClass(Ring, {
  type: classOfRing,
  asType: (ring) => (ring === integerRing ? types.ZZ : ring === rationalRing ? types.QQ : classOfElements(ring)),
  text: (ring, budget) => ringText(ring, budget),
  external: (ring) => ringText(ring, Infinity, true),
  net: (ring, budget) => ringNet(ring, budget),
  describe: ringDescription,
  tex: ringTex,
  binding: ringBinding,
  takesName: (ring) => ring !== integerRing && ring !== rationalRing,
  assigned: (ring) => void (hasDeclaredVariables(ring) && useRing(ring)),
  field: keyOfRing,
});

function hashPoly(f: Poly): number {
  let hash = f.termCount;
  for (let term = 0; term < Math.min(f.termCount, 32); term++) {
    for (const exponent of f.monomial(term)) hash = mixHash(hash + 1, exponent);
    hash = mixHash(hash, hashOf(f.ring.domain.key(f.coefficients[term])));
  }
  return hash;
}

function sumOfElements(terms: readonly Value[], negated: readonly boolean[]): Value | undefined {
  if (!terms.every((term) => term instanceof Poly || asPoly(term))) return undefined;
  const ring = ringOfElements(terms);
  const summand = (term: Value, k: number): Poly => (negated[k] ? toPoly(term, ring).neg() : toPoly(term, ring));
  if (terms.length < 64) return sum(ring, terms.map(summand));
  const builder = new PolyBuilder(ring, terms.length);
  terms.forEach((term, k) => {
    checkpoint();
    builder.add(summand(term, k));
  });
  return builder.build();
}

registerClass(Poly, {
  type: (f) => classOfElements(f.ring),
  same: (f, g) => f.ring === g.ring && f.equals(g),
  hash: hashPoly,
  text: polyText,
  net: polyNet,
  tex: polyTex,
  binding: polyBinding,
  sum: sumOfElements,
});

registerClass(Monoid, {
  type: ringTypes.GeneralOrderedMonoid,
  text: (monoid) => `monoid${bracketsText(monoid.names, optionsText(monoid))}`,
  net: (monoid) => beside(["monoid", bracketsNet(monoid.names, optionsNets(monoid))]),
  tex: (monoid) => bracketsTex(monoid.names),
  takesName: true,
});

export function sameMap(f: RingMap, g: RingMap): boolean {
  if (f.target !== g.target || f.source !== g.source) return false;
  const [first, second] = [imagesOfGenerators(f), imagesOfGenerators(g)];
  return first.length === second.length && first.every((image, k) => image.equals(second[k]));
}

const ringsOf = (map: RingMap): Value[] => [map.target, map.source];

registerClass(RingMap, {
  type: ringTypes.RingMap,
  same: sameMap,
  hash: (map) => map.images.reduce((hash, image) => mixHash(hash, hashPoly(image)), 0),
  text(map, budget) {
    const images = someForms(imagesOfGenerators(map), polyText, budget, []);
    return `map(${ringsOf(map).map((ring) => textOf(ring, budget))},{${images.join(", ")}})`;
  },
  net(map, budget) {
    const images = someForms(imagesOfGenerators(map), polyNet, budget, [beside(["..."])]);
    const rings = ringsOf(map).map((ring) => netOf(ring, budget));
    return beside(["map (", separated(rings, ", "), ", {", separated(images, ", "), "})"]);
  },
  tex(map, budget) {
    const images = someForms(imagesOfGenerators(map), polyTex, budget, ["\\ldots"]);
    const rings = ringsOf(map).map((ring) => texOf(ring, budget));
    return `\\operatorname{map}\\left(${rings.join(",\\,")},\\,\\left\\{${images.join(",\\:")}\\right\\}\\right)`;
  },
  typeLine: (map) => beside(["RingMap ", netOf(map.target, 200), " <--- ", netOf(map.source, 200)]),
  typeLineWhenSilent: true,
  field: (map, name) =>
    name === "matrix" ? map.matrix() : name === "target" || name === "source" ? map[name] : undefined,
});

/** `Proj ring` or `Spec ring`. */
export class Variety {
  constructor(
    readonly ring: Ring,
    readonly projective: boolean,
  ) {}
}

const functorOf = (variety: Variety): string => (variety.projective ? "Proj" : "Spec");
const isNamed = ({ ring }: Variety): boolean =>
  ring === integerRing || ring === rationalRing || nameOf(ring) !== undefined;

registerClass(Variety, {
  type: (variety) => (variety.projective ? ringTypes.ProjectiveVariety : ringTypes.AffineVariety),
  text(variety, budget) {
    const ring = textOf(variety.ring, budget);
    return `${functorOf(variety)}${isNamed(variety) ? ` ${ring}` : `(${ring})`}`;
  },
  net(variety, budget) {
    const ring = netOf(variety.ring, budget);
    return beside([functorOf(variety), ...(isNamed(variety) ? [" ", ring] : [parenthesized(ring)])]);
  },
  tex: (variety, budget) => `\\operatorname{${functorOf(variety)}}\\left(${texOf(variety.ring, budget)}\\right)`,
  takesName: true,
  field: (variety, name) => (name === "ring" ? variety.ring : undefined),
});

export const ringKind = kindOf(Ring, types.Ring);

/** A ring element. As a result it may be any element, since those of ZZ and QQ become numbers. */
export const polyKind: Kind<Poly> = { ...kindOf(Poly, types.RingElement), to: polyValue };

/** A ring element, an integer or a rational number. */
export const elementKind: Kind<Poly> = {
  name: "RingElement",
  types: [types.RingElement, types.ZZ, types.QQ],
  from: (value) => asPoly(value) ?? polyKind.from(value),
  to: polyValue,
};

export const variableKind = restricted(polyKind, "a variable of a ring", (f) => variableIndex(f) !== undefined);
export const ringMapKind = kindOf(RingMap, ringTypes.RingMap);
export const monoidKind = kindOf(Monoid, ringTypes.Monoid);
export const varietyKind = kindOf(Variety, ringTypes.Variety);
export const projectiveVarietyKind = kindOf(Variety, ringTypes.ProjectiveVariety);
export const affineVarietyKind = kindOf(Variety, ringTypes.AffineVariety);

const integerOrList = either(int, splicedListOf(int));

/** An integer or a list of integers; as a result, a list. */
export const degreeKind: Kind<Degree> = {
  ...integerOrList,
  name: "ZZ or List",
  from: (value) => [integerOrList.from(value)].flat(),
  to: listOf(int).to,
};

export function checkedDegree(ring: Ring, degree: Degree): Degree {
  if (degree.length === ring.degreeLength) return degree;
  throw new UserError(`expected a degree of length ${ring.degreeLength}, but got {${degree.join(", ")}}`);
}
