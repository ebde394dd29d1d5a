// The exact dimension of the set where a matrix has small rank, from few of its minors.
import { minimalPrimes } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import { dimension } from "../../algebra/ideals";
import { minors } from "../../algebra/matrices/minors";
import { rank } from "../../algebra/matrices/rank";
import type { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import { reportProgress } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { Chart } from "./charts";
import type { Degeneracy } from "./locus";
import { race } from "./race";
import { type Place, placeCount } from "./selection";

/** The points tried on a chart before it is decomposed. */
const POINTS = 3;
/** So few minors are simply all computed. */
export const FEW_MINORS = 30;

/** Over a domain, by elimination without division. False proves that the rank is smaller. */
function nonsingularPlace(size: number, matrix: Matrix): Place | false {
  let entries = matrix.rows;
  const [rows, columns]: number[][] = [[], []];
  const cost = (f: Poly): number => (f.isZero() ? Infinity : f.termCount * (1 + f.totalDegree()));
  while (rows.length < size) {
    let [i, j, least] = [0, 0, Infinity];
    for (const [k, row] of entries.entries()) {
      for (const [l, entry] of row.entries()) if (cost(entry) < least) [i, j, least] = [k, l, cost(entry)];
    }
    if (least === Infinity) return false;
    columns.push(j);
    if (rows.push(i) === size) break;
    const pivotRow = entries[i];
    entries = entries.map((row) => {
      checkpoint();
      return row[j].isZero() ? row : row.map((entry, l) => entry.mul(pivotRow[j]).sub(row[j].mul(pivotRow[l])));
    });
  }
  return { rows, columns };
}

function placeAtPoint(chart: Chart, { matrix, size }: Degeneracy): Place | undefined {
  for (let attempt = 0; attempt < POINTS; attempt++) {
    const place = chart.witness(matrix, attempt)?.invertiblePlace(size);
    if (place) return place;
  }
  return undefined;
}

function placeOnPrime(chart: Chart, { matrix, size }: Degeneracy): Place | false {
  const restricted = chart.restrict(matrix);
  return (
    race(
      () => nonsingularPlace(size, restricted),
      () => (rank(restricted) < size ? false : null),
    ) ?? false
  );
}

/**
 * The dimension of the set on the variety where all the minors vanish, or `floor` if that is larger. A largest chart
 * is cut by a minor that is nonzero somewhere on it, until a whole component is found on which the rank is too small.
 */
export function degeneracyDimension(problem: Degeneracy, floor = -1): number {
  const { ideal, matrix, size, isCone } = problem;
  if (size <= 0) return floor;
  if (placeCount(size, matrix) <= FEW_MINORS) {
    return Math.max(floor, dimension(ideal.add(new Ideal(ideal.ring, minors(size, matrix)))));
  }
  const whole = Chart.of(ideal);
  if (whole.dimension < 0) return floor;
  if (isCone && placeOnPrime(whole.vertex(), problem)) return floor;
  const least = Math.max(floor, isCone ? 0 : -1);
  const primes = new Set<Chart>();
  let charts = isCone ? whole.strata(least) : [whole.pruned()];
  // A turn cuts a chart down or splits it into primes, and a prime is always cut, so this ends by Noetherian induction.
  for (let tried = 0; ;) {
    const dimensions = new Map(charts.map((chart) => [chart, chart.dimension]));
    const priority = (chart: Chart): number => 2 * (dimensions.get(chart) ?? 0) + Number(primes.has(chart));
    charts = charts.filter((chart) => (dimensions.get(chart) ?? 0) > least).sort((a, b) => priority(a) - priority(b));
    const chart = charts.pop();
    if (!chart) return least;
    reportProgress(() => `${tried} minors tried; they vanish in dimension at most ${dimensions.get(chart)}`);
    const place = placeAtPoint(chart, problem) ?? (primes.has(chart) ? placeOnPrime(chart, problem) : undefined);
    if (place === false) return chart.dimension;
    if (place) {
      const smaller = chart.withIdeal(chart.with([chart.minor(matrix, place)]));
      if (smaller.dimension > least) charts.push(smaller.pruned());
      tried++;
      continue;
    }
    for (const prime of minimalPrimes(chart.ideal)) {
      const component = chart.withIdeal(prime).pruned();
      primes.add(component);
      charts.push(component);
    }
  }
}
