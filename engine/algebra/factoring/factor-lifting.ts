// From the factors of f where all but the main variable are 1 to those of f, over a large finite field. Variables return
// one at a time, by bivariate lifts and sparse interpolation, so that no shift of the origin makes `f` dense.
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import type { Poly } from "../../polynomials/poly";
import { type Bivariate, HenselLifting, recombination, shifted } from "./bivariate";
import { geometricSums, monomialValues, univariateImages } from "./images";
import { firstDefined, TRIES_PER_VARIABLE } from "./interpolation";
import { Skeleton } from "./skeleton";
import { fromUnivariate, projectMonomials, toUnivariate } from "./terms";
import type { Scalar } from "../../fields/domain";

/** The images of `f` in the main variable and t = variable - 1, as the others run through the powers of `ratios`. */
function bivariateImages(
  f: Poly,
  main: number,
  variable: number,
  restored: readonly number[],
  ratios: readonly Scalar[],
): () => Bivariate {
  const { domain, variableCount: n } = f.ring;
  const ring = UnivariateRing.over(domain);
  const [width, height] = [f.degreeIn(main) + 1, f.degreeIn(variable) + 1];
  const { table, slots } = projectMonomials(f, [main, variable, ...restored]);
  const merged = ring.zeros(table.size);
  slots.forEach((slot, term) => (merged[slot] = domain.add(merged[slot], f.coefficients[term])));
  const cells = Int32Array.from(merged, (_, id) => table.words[id * n + variable] * width + table.words[id * n + main]);
  const next = geometricSums(domain, merged, monomialValues(domain, table.words, table.size, ratios), cells);
  return () => {
    const sums = next();
    return shifted(
      ring,
      Array.from({ length: height }, (_, k) => ring.trim(sums.slice(k * width, (k + 1) * width))),
      1,
    );
  };
}

const othersIn = (f: Poly, main: number): number[] => f.support().filter((v) => v !== main);

/** Classes of the coprime monic `factors`. Every factor of `f` is a union of classes, and very probably a single one. */
export function factorClasses(f: Poly, main: number, factors: readonly Univariate[]): number[][] | undefined {
  const ring = UnivariateRing.over(f.ring.domain);
  const ones = f.ring.names.map(() => ring.domain.one);
  let classes = factors.map((_, i) => [i]);
  for (const variable of othersIn(f, main).sort((v, w) => f.degreeIn(v) - f.degreeIn(w))) {
    if (classes.length === 1) break;
    const products = classes.map((members) => ring.product(members.map((i) => factors[i])));
    const lifting = HenselLifting.from(ring, bivariateImages(f, main, variable, [], ones)(), products);
    const merged = lifting && recombination(lifting);
    if (!merged) return undefined;
    classes = merged.map((members) => members.flatMap((k) => classes[k]));
  }
  return classes;
}

function restoreVariable(
  f: Poly,
  main: number,
  known: readonly Poly[],
  restored: readonly number[],
  variable: number,
): Poly[] | undefined {
  const { domain, variableCount: width } = f.ring;
  const ring = UnivariateRing.over(domain);
  const chosen = Skeleton.of(known, main, restored);
  if (!chosen) return undefined;
  const { skeletons, ratios } = chosen;
  const nextImage = bivariateImages(f, main, variable, restored, ratios);
  const nextFactors = known.map((g) =>
    univariateImages(domain, { words: g.exponents, size: g.termCount, width }, main, ratios)(g.coefficients),
  );
  const imageCount = Math.max(...skeletons.map((skeleton) => skeleton.imageCount)) + (restored.length > 0 ? 1 : 0);
  const degree = f.degreeIn(main);
  const lifts: Bivariate[][] = [];
  while (lifts.length < imageCount) {
    const [image, start] = [nextImage(), nextFactors.map((next) => ring.monic(next()))];
    const isUsable = image[0].length > degree && ring.equals(ring.product(start), ring.monic(image[0]));
    const lifting = isUsable && HenselLifting.from(ring, image, start);
    if (!lifting) return undefined;
    lifts.push(known.map((_, i) => shifted(ring, lifting.combination([i]), -1)));
  }
  const factors = skeletons.map((skeleton, i) => {
    const powers = [...lifts[0][i].keys()].filter((k) => lifts.some((lift) => lift[i][k].length > 0));
    const rows = powers.map((k) => skeleton.solve(lifts.map((lift) => lift[i][k])));
    return rows.every((row) => row !== undefined)
      ? skeleton.extend(variable, powers, (term, k) => rows[k][term])
      : undefined;
  });
  return factors.every((g) => g !== undefined) ? factors : undefined;
}

/**
 * Probably the factors of `f` with the given monic images, each times what makes its leading coefficient in the main
 * variable that of `f`. The caller checks them.
 */
export function liftFactors(f: Poly, main: number, images: readonly Univariate[]): Poly[] | undefined {
  const ring = UnivariateRing.over(f.ring.domain);
  const lead = toUnivariate(f, main).at(-1) as Scalar;
  const variables = othersIn(f, main);
  return variables.reduce<Poly[] | undefined>(
    (known, variable, k) =>
      known && firstDefined(TRIES_PER_VARIABLE, () => restoreVariable(f, main, known, variables.slice(0, k), variable)),
    images.map((g) => fromUnivariate(f.ring, ring.scale(g, lead), main)),
  );
}
