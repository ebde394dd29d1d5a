// Projective schemes in words, as Macaulay2 has them.
import type { Ideal } from "../../../algebra/ideal";
import {
  degree as degreeOf,
  dimension,
  hilbertPolynomial,
  kernelInDegree,
  minimalGenerators,
} from "../../../algebra/ideals";
import { sectionalGenera } from "../../../algebra/ideals/series";
import { RingMap } from "../../../algebra/ring-map";
import { rankOfRows } from "../../../linear/dense";
import { smoothnessOf } from "../../../packages/cremona/characteristic-classes";
import { factorsOf } from "../../../packages/cremona/multiprojective";
import { varietyDimension } from "../../../packages/rational-maps";
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";

const isProduct = (ring: Ring): boolean => ring.degreeLength > 1 && factorsOf(ring) !== undefined;

/** The variables of each projective space. */
export function spacesOf(ring: Ring): number[][] {
  return (isProduct(ring) && factorsOf(ring)) || [[...ring.names.keys()]];
}

/** From the dimension alone, which the ring already knows. */
export function shortName(ring: Ring): string {
  const spaces = spacesOf(ring);
  const ambient = spaces.map((space) => `PP^${space.length - 1}`).join(" x ");
  if (ring.relations.length === 0) return ambient;
  const own = varietyDimension(ring) + 1 - spaces.length;
  if (own < 0) return `empty subscheme of ${ambient}`;
  const isHypersurface = own === ring.variableCount - spaces.length - 1;
  const noun =
    own === 1
      ? "curve"
      : own === 2
        ? "surface"
        : own === 0
          ? ""
          : isHypersurface
            ? "hypersurface"
            : own === 3
              ? "threefold"
              : "";
  return noun ? `${noun} in ${ambient}` : `${own}-dimensional subvariety of ${ambient}`;
}

function cutOutBy(degrees: readonly string[]): string {
  if (degrees.length === 1) return "";
  const kinds = new Set(degrees).size === 1 ? `degree ${degrees[0]}` : `degrees (${degrees.join()})`;
  return ` cut out by ${degrees.length} hypersurfaces of ${kinds}`;
}

function rankOfQuadric(quadric: Poly): number {
  const { names, domain } = quadric.ring;
  const hessian = names.map((_, v) => names.map((_, w) => quadric.derivative(v).derivative(w).leadCoefficient));
  return rankOfRows(domain, hessian);
}

interface Shape {
  readonly ambient: number;
  readonly dimension: number;
  readonly degree: number;
  readonly genus: bigint;
  readonly equations: readonly Poly[];
  /** Undefined if it was not tested. */
  readonly isSmooth: boolean | undefined;
}

/** Smooth varieties of minimal degree are classified, except that two surfaces in P^5 have degree 4. */
function specialName({ ambient, dimension, degree, equations, isSmooth }: Shape): string | undefined {
  if (dimension === 1 && degree === 2 && isSmooth !== undefined)
    return `${isSmooth ? "irreducible" : "singular"} conic curve`;
  const isMinimal = degree === ambient - dimension + 1 && equations.every((f) => f.totalDegree() === 2);
  if (!isSmooth || !isMinimal || degree <= 2) return undefined;
  if (dimension === 1) return `rational normal curve of degree ${degree}`;
  if (dimension === 3 && ambient === 5) return "PP^1 x PP^2";
  if (dimension !== 2) return undefined;
  return degree === 4 && isVeronese(equations)
    ? "Veronese surface"
    : `smooth rational normal scroll surface of degree ${degree}`;
}

/** The quadrics through the Veronese surface give a dominant map, and those through a scroll map to a quadric. */
function isVeronese(quadrics: readonly Poly[]): boolean {
  const { ring } = quadrics[0];
  return kernelInDegree(new RingMap(ring, ring, quadrics), [2]).length === 0;
}

function generalName(shape: Shape): string {
  const { ambient, dimension, degree, genus, equations, isSmooth } = shape;
  const degrees = equations.map((f) => String(f.totalDegree()));
  const smooth = isSmooth === undefined ? "" : isSmooth ? "smooth " : "singular ";
  const adjective = degree === 2 ? "quadric " : degree === 3 ? "cubic " : "";
  const place = ` in PP^${ambient}`;
  if (dimension === 1) {
    const kind = isSmooth ? "genus" : "arithmetic genus";
    const noun = degree === 3 ? `cubic curve of ${kind}` : `curve of degree ${degree} and ${kind}`;
    return `${smooth}${noun} ${genus}${place}${cutOutBy(degrees)}`;
  }
  if (dimension === 2) {
    const noun = adjective ? `${adjective}surface` : `surface of degree ${degree} and sectional genus ${genus}`;
    return `${smooth}${noun}${place}${degree === 2 ? "" : cutOutBy(degrees)}`;
  }
  if (equations.length === 1) {
    const hasRank = degree === 2 && isSmooth === false && equations[0].ring.domain.characteristic !== 2n;
    if (hasRank) return `quadric hypersurface of rank ${rankOfQuadric(equations[0])}${place}`;
    return adjective
      ? `${smooth}${adjective}hypersurface${place}`
      : `${smooth}hypersurface of degree ${degree}${place}`;
  }
  if (equations.length === ambient - dimension)
    return `${smooth}complete intersection of type (${degrees.join()})${place}`;
  return `${smooth}${dimension}-dimensional variety of degree ${degree}${place}${cutOutBy(degrees)}`;
}

/** With the degree, the genus and the equations, and with smoothness where that is quick to test. */
export function longName(given: Ideal): string {
  const ideal = given.lift();
  const { ring } = ideal;
  if (ideal.isZero() || !ring.isStandardGraded) {
    const degrees = minimalGenerators(ideal).map((f) => `{${f.degree()?.join(", ")}}`);
    return shortName(ideal.quotientRing()) + (degrees.length === 0 ? "" : cutOutBy(degrees));
  }
  const [ambient, own] = [ring.variableCount - 1, dimension(ideal) - 1];
  if (own < 0) return `empty subscheme of PP^${ambient}`;
  const degree = Number(degreeOf(ideal));
  if (own === 0)
    return `${degree === 1 ? "one-point scheme" : `0-dimensional subscheme of degree ${degree}`} in PP^${ambient}`;
  const equations = minimalGenerators(ideal);
  const largest = equations.reduce((most, f) => Math.max(most, f.totalDegree()), 0);
  if (largest === 1) {
    const noun = own === 1 ? "line" : own === 2 ? "plane" : own === ambient - 1 ? "hyperplane" : undefined;
    return noun ? `${noun} in PP^${ambient}` : `linear ${own}-dimensional subspace of PP^${ambient}`;
  }
  const isQuick = equations.length === 1 ? degree <= 3 || ambient <= 3 : largest === 2 && ambient <= 5;
  const genus = sectionalGenera(hilbertPolynomial(ideal))[own - 1];
  const shape = {
    ambient,
    dimension: own,
    degree,
    genus,
    equations,
    isSmooth: isQuick ? smoothnessOf(ideal) : undefined,
  };
  const special = specialName(shape);
  return special ? `${special} in PP^${ambient}` : generalName(shape);
}
