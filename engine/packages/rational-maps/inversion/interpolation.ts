// The inverse of least degree: one linear system for each degree in turn.
import { integralForm, type IntegralForm } from "../../../algebra/factoring/integral-form";
import { specialization } from "../../../algebra/matrices/specialization";
import { indices } from "../../../linear/dense";
import { sum } from "../../../polynomials/addition";
import { monomialCount } from "../../../polynomials/monomials";
import type { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { substitution, transfer } from "../../../polynomials/substitution";
import { random } from "../../../runtime/context";
import type { RationalMap } from "../rational-map";
import { standardForms } from "../varieties";
import type { PolynomialMap } from "./certificate";
import { hasFiniteImages, type Lifted, throughFiniteFields } from "./finite-images";
import { coefficientOfPower } from "./graph-equations";
import { inverseAtPoints, inverseByCoefficients } from "./linear-system";
import type { Inversion, Log, Method } from "./method";

const SPARE_POINTS = 8;
const MOST_TRIES = 6;
/** Past this many monomials the matrices outgrow memory. */
const MOST_MONOMIALS = 5000;
const PROBE_FIELD_SIZE = 2 ** 12;

/** It may be called again after a budget has stopped it. */
type Search = () => Inversion | "none" | "gives up";

/** Each further try has more points, from a larger field. */
function atPoints(map: PolynomialMap, monomials: Poly, coordinateCount: number): Search {
  const degree = Math.max(...map.forms.map((f) => f.totalDegree())) * monomials.totalDegree();
  let tries = 0;
  const start = (): (() => Lifted) =>
    throughFiniteFields(map, (16 + 4 * degree) * 8 ** tries, (forms, target) =>
      inverseAtPoints(forms, target, monomials, coordinateCount, SPARE_POINTS << tries),
    );
  let search = start();
  return () => {
    for (; tries < MOST_TRIES; tries++, search = start()) {
      const found = search();
      if (found !== "unlucky") return found === "none" ? found : () => ({ forms: found, quality: "least" });
    }
    return "gives up";
  };
}

/** The map (x, u) -> (f, u), where the u generate the field of fractions and the forms have one denominator cleared. */
function withParameters({ source, forms }: RationalMap, target: Ring): PolynomialMap {
  const n = source.variableCount;
  const tagged = Ring.scratch(source.domain, n + 1);
  const parts = forms.map((f, i) => transfer(f, tagged, indices(n)).mul(tagged.variables[n].pow(i)));
  const all = (integralForm(tagged) as IntegralForm).clear(sum(tagged, parts));
  const ring = Ring.scratch(target.domain, all.ring.variableCount - 1);
  const positions = indices(ring.variableCount + 1).map((v) => (v === n ? -1 : v - Number(v > n)));
  const cleared = forms.map((_, i) => transfer(coefficientOfPower(all, n, i), ring, positions));
  return { source: ring, target, forms: cleared.concat(ring.variables.slice(n)) };
}

/**
 * Over a field of fractions the coefficients of the inverse are sought as polynomials of growing degree in the
 * parameters, once random values of those have shown that this degree is worth it.
 */
function overFractions(map: RationalMap, flat: IntegralForm, monomials: Poly): Search {
  const [n, m] = [map.source.variableCount, map.target.variableCount];
  const total = withParameters(map, flat.ring);
  const { field, convert } = specialization(flat.ring.domain, total.forms, PROBE_FIELD_SIZE);
  const fibre = Ring.scratch(field, n);
  const images = total.source.names.map((_, v) => fibre.variables[v] ?? fibre.constant(field.random(random())));
  const special = total.forms.slice(0, m).map(substitution(fibre, images, convert));
  if (!inverseAtPoints(special, map.target.with({ domain: field }), monomials, n, SPARE_POINTS)) return () => "none";

  const count = flat.ring.variableCount - m;
  const inForms = flat.clear(monomials.lift());
  // The monomials of degree at most d are those of degree d with one more variable, which is set to 1.
  const padded = Ring.scratch(flat.ring.domain, count + 1);
  const places = [...indices(count).map((k) => m + k), -1];
  let [degree, search] = [0, atPoints(total, inForms, n)];
  return () => {
    for (;;) {
      const found = search();
      if (found === "gives up") return found;
      if (found !== "none") return () => ({ forms: found().forms.map(flat.restore) });
      const next = Math.floor(1.3 * degree) + 1;
      if (monomials.termCount * monomialCount(count, next) > MOST_MONOMIALS) return "gives up";
      const inParameters = transfer(standardForms(padded, next), flat.ring, places);
      [degree, search] = [next, atPoints(total, inForms.mul(inParameters), n)];
    }
  };
}

function searchWith(map: RationalMap, monomials: Poly): Search {
  const isSpace = map.source.relations.length === 0;
  if (isSpace && hasFiniteImages(map.source.domain)) return atPoints(map, monomials, map.source.variableCount);
  const flat = isSpace && integralForm(map.target.ambient);
  if (flat && hasFiniteImages(flat.ring.domain)) return overFractions(map, flat, monomials);
  return () => {
    const forms = inverseByCoefficients(map, monomials);
    return forms ? () => ({ forms, quality: "least" }) : "none";
  };
}

/** Its cost follows the number of monomials in the degree of the inverse, so it suits dense maps of low degree. */
export function interpolation(map: RationalMap, log: Log): Method {
  let degree = 1;
  let search: Search | undefined;
  return {
    name: "interpolation",
    attempt() {
      for (; map.source.variableCount > 1; degree++) {
        const monomials = standardForms(map.target, degree);
        if (monomials.termCount > MOST_MONOMIALS) break;
        const found = (search ??= searchWith(map, monomials))();
        if (found !== "none") return found;
        log(2, `interpolation finds no inverse of degree ${degree}`);
        search = undefined;
      }
      return "gives up";
    },
  };
}
