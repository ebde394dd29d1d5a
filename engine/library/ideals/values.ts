// Ideals as values of the language.
import { Ideal } from "../../algebra/ideal";
import { minimalMonomials } from "../../polynomials/monomial-ideal";
import type { Ring } from "../../polynomials/ring";
import {
  beside,
  Binding,
  hashOf,
  kindOf,
  mixHash,
  Net,
  netOf,
  newType,
  registerClass,
  separated,
  textOf,
  types,
} from "../declare";
import { polyBinding, polyNet, polyTex, polyText } from "../rings/api";
import { someForms } from "../rings/printing/rings";

export const idealType = newType("Ideal", types.HashTable);
export const monomialIdealType = newType("MonomialIdeal", idealType);
export const groebnerBasisType = newType("GroebnerBasis");

/** Its generators are minimal and, as in Macaulay2, ascend in the last variable in which they differ. */
export class MonomialIdeal extends Ideal {
  /** The monomials are those of the ambient ring, and may lie among the relations. */
  constructor(ring: Ring, monomials: readonly Int32Array[]) {
    const sorted = minimalMonomials(monomials).sort((a, b) => {
      const last = a.findLastIndex((exponent, v) => exponent !== b[v]);
      return a[last] - b[last];
    });
    super(
      ring,
      sorted.map((monomial) => ring.monomial(monomial)).filter((f) => !f.isZero()),
    );
  }
}

export const idealKind = kindOf(Ideal, idealType);
export const monomialIdealKind = kindOf(MonomialIdeal, monomialIdealType);

const constructorOf = (ideal: Ideal): string => (ideal instanceof MonomialIdeal ? "monomialIdeal" : "ideal");

function needsNoParentheses({ generators }: Ideal): boolean {
  return generators.length === 1 && polyBinding(generators[0]) >= Binding.power;
}

function idealText(ideal: Ideal, budget: number): string {
  const generators = someForms(ideal.generators, polyText, budget, []).join(",");
  return constructorOf(ideal) + (needsNoParentheses(ideal) ? ` ${generators}` : `(${generators})`);
}

registerClass(Ideal, {
  type: (ideal) => (ideal instanceof MonomialIdeal ? monomialIdealType : idealType),
  same: (a, b) =>
    a.ring === b.ring &&
    a.generators.length === b.generators.length &&
    a.generators.every((f, k) => f.equals(b.generators[k])),
  hash: (ideal) => ideal.generators.slice(0, 16).reduce((hash, f) => mixHash(hash, hashOf(f)), 0),
  text: idealText,
  external(ideal) {
    if (!ideal.generators.every((f) => f.isConstant())) return idealText(ideal, Infinity);
    // Constants alone would be read back over ZZ.
    const ring = `(${textOf(ideal.ring)})`;
    if (ideal.generators.length === 0) return `${constructorOf(ideal)} map(${ring}^1,${ring}^0,0)`;
    return `${constructorOf(ideal)} matrix(${ring},{{${ideal.generators.map((f) => polyText(f)).join(",")}}})`;
  },
  net(ideal, budget) {
    const generators = separated(someForms(ideal.generators, polyNet, budget, [Net.of("...")]), ", ");
    if (needsNoParentheses(ideal)) return beside([constructorOf(ideal), " ", generators]);
    return beside([constructorOf(ideal), ideal.generators.length === 1 ? "(" : " (", generators, ")"]);
  },
  tex(ideal, budget) {
    const generators = someForms(ideal.generators, polyTex, budget, ["\\ldots"]).join(",\\,");
    const argument = needsNoParentheses(ideal) ? `\\ ${generators}` : `{}\\left(${generators}\\right)`;
    return `\\texttt{${constructorOf(ideal)}}${argument}`;
  },
  binding: () => Binding.product,
  typeLine: (ideal) =>
    beside([ideal instanceof MonomialIdeal ? "MonomialIdeal of " : "Ideal of ", netOf(ideal.ring, 200)]),
  typeLineWhenSilent: true,
  field: (ideal, name) => (name === "ring" ? ideal.ring : name === "generators" ? ideal.generatorMatrix() : undefined),
});
