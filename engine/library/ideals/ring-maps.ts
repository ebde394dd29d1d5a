// The ideals that ring maps give rise to.
import { restingOn } from "../../algebra/pending-proofs";
import { Ideal } from "../../algebra/ideal";
import {
  dimension,
  graphIdeal,
  graphRing,
  isInjective,
  kernel,
  kernelInDegree,
  preimage,
  reesIdeal,
  saturateByElement,
} from "../../algebra/ideals";
import type { RingMap } from "../../algebra/ring-map";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { NotImplementedError, UserError } from "../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  callBuiltin,
  type Declaration,
  extend,
  indexedVariable,
  int,
  intOrInfinity,
  mismatch,
  option,
  type OptionSpec,
  orNull,
  Sym,
  symbolNamed,
  type Value,
} from "../declare";
import {
  degreeKind,
  monoidOf,
  polyKind,
  polynomialRing,
  promote,
  promoteIdeal,
  quotientRing,
  remember,
  ringKind,
  ringMapKind,
  structureOf,
} from "../rings/api";
import { asShown, trimmed } from "./generators";
import { idealKind } from "./values";
import { syzygies } from "../../algebra/modules/syzygies";
import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";

const cubic = "P = QQ[s,t]\nS = QQ[a..d]\nf = map(P, S, {s^3, s^2*t, s*t^2, t^3})\n";

export function variableOption(name: string): OptionSpec<Value> {
  return option(orNull(anything), null, "The symbol or string whose subscripts name the new variables.", {
    shown: name,
  });
}

/** The symbol that an option `Variable` names. */
export function baseSymbol(given: Value, otherwise: string): Sym {
  const base =
    given === null
      ? otherwise
      : given instanceof Sym || typeof given === "string"
        ? given
        : callBuiltin("baseName", given);
  if (typeof base !== "string" && !(base instanceof Sym)) throw mismatch("a symbol or a string", given);
  return typeof base === "string" ? symbolNamed(base) : base;
}

const numbered = (base: Sym, count: number): Value[] =>
  Array.from({ length: count }, (_, k) => indexedVariable(base, BigInt(k)));

function graph(map: RingMap, name: Value): Ideal {
  if (map.onCoefficients) throw new UserError("expected a map that fixes the coefficients");
  const { degrees, order, domain, variableCount } = graphRing(map);
  const monoid = monoidOf(numbered(baseSymbol(name, "p"), variableCount), {
    degrees,
    degreeLength: 1,
    order: () => order,
  });
  return graphIdeal(map, polynomialRing(Ring.constants(domain), monoid));
}

const reesOptions = {
  Variable: variableOption("w"),
  Trim: option(bool, true, "Whether to start from minimal generators of the ideal."),
};

/** The variable for a generator of degree d has degree (1, d), so that the equations are homogeneous. */
function blowUpRing({ ring: base, generators }: Ideal, name: Sym): Ring {
  const joined = polynomialRing(base, monoidOf(numbered(name, generators.length)));
  const degrees = joined.degrees.map((own, v) => {
    const shift = generators[v]?.degree();
    return shift ? [1, ...shift] : own;
  });
  const flat = joined.with({ degrees, degreeLength: joined.degreeLength });
  const ring = joined.isQuotient ? flat.modulo(joined.relations.map((f) => transfer(f, flat))) : flat;
  return remember(restingOn(ring, joined), structureOf(joined));
}

function rees(given: Ideal, options: { Variable: Value; Trim: boolean }): Ideal {
  const ideal = options.Trim ? trimmed(given) : given;
  return trimmed(reesIdeal(ideal, blowUpRing(ideal, baseSymbol(options.Variable, "w"))));
}

function reesBySaturation(given: Ideal, element: Poly, options: { Variable: Value; Trim: boolean }): Ideal {
  const ideal = options.Trim ? trimmed(given) : given;
  const ring = blowUpRing(ideal, baseSymbol(options.Variable, "w"));
  const linear = syzygies(ideal.generatorMatrix())
    .columns()
    .map((column) =>
      sumOfProducts(
        ring,
        column.map((f, k) => [promote(f, ring), ring.variables[k]] as const),
      ),
    );
  return trimmed(saturateByElement(new Ideal(ring, linear), promote(promote(element, ideal.ring), ring)));
}

/** The relations among the generators modulo the ideal of the variables. */
function specialFiberIdeal(given: Ideal, options: { Variable: Value; Trim: boolean }): Ideal {
  const ideal = options.Trim ? trimmed(given) : given;
  const count = ideal.generators.length;
  const monoid = monoidOf(numbered(baseSymbol(options.Variable, "Z"), count));
  const ring = polynomialRing(Ring.constants(ideal.ring.domain), monoid);
  const equations = reesIdeal(ideal).generators.map((f) => {
    const onFiber = f.filterTerms((term) => f.monomial(term).every((exponent, v) => v < count || exponent === 0));
    return transfer(
      onFiber,
      ring,
      f.ring.names.map((_, v) => (v < count ? v : -1)),
    );
  });
  return trimmed(new Ideal(ring, equations));
}

const blowUp = "R = QQ[x,y]\nI = ideal(x^2, x*y, y^2)\n";

export const ringMaps: Declaration[] = [
  builtin("kernel", {
    aliases: ["ker"],
    summary: "The kernel of a ring map or of a map of modules.",
    example: `${cubic}kernel f\nkernel(f, 2)`,
  }).on(
    [ringMapKind, degreeKind],
    idealKind,
    "Generated by its forms of one degree, found by linear algebra.",
    (f, d) => {
      return new Ideal(f.source, kernelInDegree(f, d).map(asShown));
    },
  ),
  extend("kernel", {
    options: {
      SubringLimit: option(
        intOrInfinity,
        Infinity,
        "The most generators to return. The elimination stops in the degree in which it has found so many.",
      ),
    },
  }).on([ringMapKind], idealKind, "By elimination, guided by the Hilbert series of the graph.", (f, o) => {
    const found = trimmed(kernel(f, o.SubringLimit));
    return found.generators.length <= o.SubringLimit
      ? found
      : new Ideal(
          f.source,
          found.generators.filter((_, k) => k < o.SubringLimit),
        );
  }),
  builtin("preimage", {
    summary: "The elements that a ring map sends into an ideal.",
    example: `${cubic}preimage(f, ideal s)`,
  }).on([ringMapKind, idealKind], idealKind, "For an ideal of the target.", (f, I) =>
    trimmed(preimage(f, promoteIdeal(I, f.target))),
  ),
  builtin("isInjective", { summary: "Whether a map has kernel zero.", example: `${cubic}isInjective f` }).on(
    [ringMapKind],
    bool,
    "Dimensions or a Jacobian matrix often decide it without the kernel.",
    isInjective,
  ),
  builtin("coimage", { summary: "The source of a map modulo its kernel.", example: `${cubic}coimage f` }).on(
    [ringMapKind],
    ringKind,
    "A ring isomorphic to the image.",
    (f) => quotientRing(trimmed(kernel(f))),
  ),
  builtin("graphIdeal", {
    summary: "The ideal of the graph of a ring map, in a new ring: the variables of the target, then of the source.",
    details: "The order eliminates the variables of the target. The relations of both rings are among the generators.",
    example: `${cubic}graphIdeal f`,
    options: { VariableBaseName: variableOption("p") },
  }).on([ringMapKind], idealKind, "Of a map over one field.", (f, o) => graph(f, o.VariableBaseName)),
  builtin("graphRing", {
    summary: "The quotient by the `graphIdeal`.",
    example: `${cubic}graphRing f`,
    options: { VariableBaseName: variableOption("p") },
  }).on([ringMapKind], ringKind, "Of a map over one field.", (f, o) => quotientRing(graph(f, o.VariableBaseName))),
  builtin("reesIdeal", {
    summary: "The equations of the Rees algebra `R[t I]`, the blow-up, in one new variable for each generator.",
    example: `${blowUp}reesIdeal I`,
    options: reesOptions,
  })
    .on([idealKind], idealKind, "Of an ideal.", rees)
    .on(
      [idealKind, polyKind],
      idealKind,
      "By saturating the linear equations with an element, which you vouch is a nonzerodivisor in the ideal.",
      reesBySaturation,
    ),
  builtin("reesAlgebra", {
    summary: "The quotient by the `reesIdeal`.",
    example: `${blowUp}reesAlgebra I`,
    options: reesOptions,
  }).on([idealKind], ringKind, "Of an ideal.", (I, o) => quotientRing(rees(I, o))),
  builtin("specialFiberIdeal", {
    summary: "The equations of the fibre of the blow-up over the origin.",
    example: `${blowUp}specialFiberIdeal I`,
    options: { ...reesOptions, Variable: variableOption("Z") },
  }).on([idealKind], idealKind, "Of an ideal.", specialFiberIdeal),
  builtin("specialFiber", {
    summary: "The quotient by the `specialFiberIdeal`.",
    example: `${blowUp}specialFiber I`,
    options: { ...reesOptions, Variable: variableOption("Z") },
  }).on([idealKind], ringKind, "Of an ideal.", (I, o) => quotientRing(specialFiberIdeal(I, o))),
  builtin("analyticSpread", {
    summary: "The dimension of the special fibre of the Rees algebra, over the origin.",
    example: `${blowUp}analyticSpread I`,
  }).on([idealKind], int, "Of an ideal.", (I) => {
    if (!I.ring.domain.isField) throw new NotImplementedError("the analytic spread over ZZ; work over QQ or ZZ/p");
    return dimension(specialFiberIdeal(I, { Variable: null, Trim: true }));
  }),
];
