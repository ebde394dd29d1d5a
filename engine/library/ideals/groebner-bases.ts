import { Ideal, remainders } from "../../algebra/ideal";
import { minimalGenerators } from "../../algebra/ideals";
import { type BasisRequest, partialBasis, reachesCodimension } from "../../algebra/ideals/partial-basis";
import type { Matrix } from "../../algebra/matrix";
import { Divisors } from "../../polynomials/division";
import { dot } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import {
  anything,
  binary,
  bool,
  builtin,
  callBuiltin,
  choice,
  type Declaration,
  declareType,
  either,
  extend,
  intOrInfinity,
  kindOf,
  mapped,
  natural,
  operator,
  option,
  type Options,
  orNull,
  registerClass,
  restricted,
  string,
  variable,
} from "../declare";
import { matrixKind } from "../matrices/values";
import { checkedDegree, degreeKind, elementKind, polyKind, promote, ringKind } from "../rings/api";
import { reduceEntries } from "./arithmetic";
import { asShown, rowOf } from "./generators";
import { denseNumerator } from "./hilbert-values";
import { isFreeOfBlocks, leadingParts } from "./order-blocks";
import { groebnerBasisType, idealKind } from "./values";
import { divide } from "../../algebra/modules/division";
import { remembered } from "../../algebra/modules/remembered";
import { syzygies } from "../../algebra/modules/syzygies";
import type { Ring } from "../../polynomials/ring";

/** The outcome of `gb` on an ideal. */
class IdealGroebner {
  private matrix: Matrix | undefined;

  /** The basis is that of the lifted ideal. */
  constructor(
    readonly ideal: Ideal,
    readonly basis: readonly Poly[],
    readonly status: string,
  ) {}

  get ring(): Ring {
    return this.ideal.ring;
  }

  generators(): Matrix {
    const { ring } = this;
    const relations = new Divisors(ring.relations);
    const own = (): Poly[] => this.basis.filter((f) => !relations.divideMonomial(f.exponents, 0));
    return (this.matrix ??= rowOf(
      ring,
      own().map((f) => asShown(ring.normalize(f))),
    ));
  }

  reduce(polynomials: readonly Poly[]): Poly[] {
    return remainders(this.ideal.ring, this.basis, polynomials);
  }
}

registerClass(IdealGroebner, { type: groebnerBasisType, text: ({ status }) => `GroebnerBasis[${status}]` });

const basisKind = kindOf(IdealGroebner, groebnerBasisType);
const isOfIdeal = (...args: unknown[]): boolean => args.some((value) => value instanceof IdealGroebner);
const count = restricted(intOrInfinity, "a limit that is not negative", (limit) => limit >= 0);
const degreeLimit = either(
  degreeKind,
  mapped(intOrInfinity, (): readonly number[] => []),
);

const groebnerOptions = {
  DegreeLimit: option(degreeLimit, [], "Stops after this degree; for inhomogeneous input, this sugar degree."),
  PairLimit: option(count, Infinity, "Stops after this many S-pairs, counting those of earlier calls."),
  BasisElementLimit: option(count, Infinity, "Stops after the degree in which the basis reaches this size."),
  CodimensionLimit: option(
    count,
    Infinity,
    "Stops after the degree in which the leading terms reach this codimension.",
  ),
  SubringLimit: option(
    count,
    Infinity,
    "Stops after the degree in which this many elements pass `selectInSubring(1, ...)`.",
  ),
  StopBeforeComputation: option(bool, false, "Returns what has been computed so far."),
  StopWithMinimalGenerators: option(bool, false, "Stops after the degree of the last generator."),
  Strategy: option(
    orNull(choice("F4", "MGB", "Buchberger")),
    null,
    '`"F4"` reduces all S-pairs of a degree in one matrix, as by default. `"MGB"` and `"Buchberger"` reduce one at a time.',
  ),
  Algorithm: option(choice("LinearAlgebra"), "LinearAlgebra", "Macaulay2's other name for F4."),
  Hilbert: option(
    orNull(polyKind),
    null,
    "The `poincare` polynomial of a homogeneous ideal, to skip reductions to zero. A wrong one is not always noticed.",
  ),
  ChangeMatrix: option(
    bool,
    false,
    "Whether to find the change matrix now; otherwise `getChangeMatrix` finds it when asked.",
  ),
  Syzygies: option(bool, false, "Whether to find the syzygies now; otherwise `syz` finds them when asked."),
};

type GroebnerOptions = Options<typeof groebnerOptions>;

function degreeBound({ ring, generators }: Ideal, o: GroebnerOptions): number {
  if (o.StopBeforeComputation) return -1;
  const last = o.StopWithMinimalGenerators ? generators.reduce((d, f) => Math.max(d, f.weightedDegree()), 0) : Infinity;
  if (o.DegreeLimit.length === 0) return last;
  const isWeight = o.DegreeLimit.length === 1 && (ring.degreeLength !== 1 || !ring.heft);
  return Math.min(last, isWeight ? o.DegreeLimit[0] : dot(ring.heft ?? [], checkedDegree(ring, o.DegreeLimit)));
}

function requestFor(ideal: Ideal, o: GroebnerOptions): BasisRequest {
  const finite = (limit: number): number | undefined => (limit === Infinity ? undefined : limit);
  const tests: NonNullable<BasisRequest["suffices"]>[] = [];
  if (o.BasisElementLimit < Infinity) tests.push((leads) => leads.length >= o.BasisElementLimit);
  if (o.CodimensionLimit < Infinity) tests.push(reachesCodimension(ideal, o.CodimensionLimit));
  if (o.SubringLimit < Infinity) {
    tests.push((leads) => leads.filter((lead) => isFreeOfBlocks(ideal.ring, 1, lead)).length >= o.SubringLimit);
  }
  return {
    degree: finite(degreeBound(ideal, o)),
    pairs: finite(o.PairLimit),
    suffices: tests.length > 0 ? (leads): boolean => tests.some((test) => test(leads)) : undefined,
    pairwise: o.Strategy === "MGB" || o.Strategy === "Buchberger",
    numerator: o.Hilbert ? denseNumerator(ideal.ring, o.Hilbert) : undefined,
  };
}

const completed = new WeakMap<Ideal, IdealGroebner>();

function completeBasis(ideal: Ideal): IdealGroebner {
  const basis = ideal.basis();
  const known = completed.get(ideal);
  if (known?.basis === basis) return known;
  const top = basis.reduce((most, f) => Math.max(most, f.weightedDegree()), 0);
  const made = new IdealGroebner(ideal, basis, `status: done; S-pairs encountered up to degree ${top}`);
  completed.set(ideal, made);
  return made;
}

const changeMatrix = remembered((G: IdealGroebner) => divide(G.generators(), G.ideal.generatorMatrix()).quotient);
const syzygiesOf = remembered((G: IdealGroebner) => syzygies(G.ideal.generatorMatrix()));

function groebner(ideal: Ideal, o: GroebnerOptions): IdealGroebner {
  const basis = withinLimits(ideal, o);
  if (o.ChangeMatrix) changeMatrix(basis);
  if (o.Syzygies) syzygiesOf(basis);
  return basis;
}

function withinLimits(ideal: Ideal, o: GroebnerOptions): IdealGroebner {
  const request = requestFor(ideal, o);
  const { isComplete, basis } = partialBasis(ideal, request);
  if (isComplete) return completeBasis(ideal);
  const names = [...o.named].filter((name) => /Limit|Stop/.test(name)).join(", ");
  const isByDegree = request.degree !== undefined && request.pairs === undefined && !request.suffices;
  const progress = isByDegree ? `all S-pairs handled up to degree ${request.degree}` : "S-pairs remain";
  return new IdealGroebner(ideal, basis, `status: ${names}; ${progress}`);
}

function forced(matrix: Matrix): IdealGroebner {
  if (matrix.rowCount !== 1) throw new UserError("expected a matrix with one row");
  const { ring, rows } = matrix;
  const claimed = rows[0].filter((f) => !f.isZero()).map((f) => f.lift());
  return completeBasis(Ideal.fromGroebnerBasis(ring, claimed.concat(ring.relations)));
}

const leadTerms = (G: IdealGroebner): Matrix => matrixKind.from(callBuiltin("leadTerm", G.generators()));

export const groebnerBases: Declaration[] = [
  declareType(groebnerBasisType, "A Gröbner basis, complete or stopped at a limit. `gens` gives its elements."),
  builtin("gb", {
    summary: "The reduced Gröbner basis, in the monomial order of the ring.",
    details:
      "A run that stopped at a limit goes on from there at the next call. Over QQ the basis is lifted from many primes, and its elements are scaled to primitive integer form.",
    example: "R = QQ[a..d]\nI = ideal(a*c - b^2, a*d - b*c)\ngb(I, DegreeLimit => 2)\ngens gb I",
    options: groebnerOptions,
    literature: ["J.-C. Faugère, A new efficient algorithm for computing Gröbner bases (F4), 1999"],
  }).on([idealKind], basisKind, "Of an ideal.", groebner),
  variable(
    "gbTrace",
    () => 0n,
    "Assign a positive number to print a line for each matrix of a Gröbner basis or a resolution.",
  ),
  builtin("groebnerBasis", {
    summary: "The matrix of the reduced Gröbner basis: the same as `gens gb`.",
    example: 'R = ZZ/101[x,y]\ngroebnerBasis(ideal(x^2 + y, x*y + 1), Strategy => "F4")',
    options: groebnerOptions,
  }).on([idealKind], matrixKind, "Of an ideal.", (I, o) => groebner(I, o).generators()),
  builtin("forceGB", {
    summary: "Declares, without a check, that the entries of a row are a Gröbner basis.",
    example: "R = QQ[x,y]\nx^3 % forceGB matrix{{x^2 - y, y^2}}",
  }).on([matrixKind], basisKind, "For a matrix with one row.", forced),
  builtin("getChangeMatrix", {
    summary: "The matrix that writes a Gröbner basis in terms of the generators.",
    example: "R = QQ[x,y,z]\nI = ideal(x^2 - y, x*y - z)\ngens I * getChangeMatrix gb(I, ChangeMatrix => true)",
  }).on([basisKind], anything, "Of an ideal.", changeMatrix, isOfIdeal),
  builtin("status", {
    summary: "Whether a Gröbner computation is done, or where it stopped.",
    example: "R = QQ[x,y]\nstatus gb ideal(x^2 + y, x*y)",
  }).on([basisKind], string, "Of an ideal's basis.", (G) => G.status, isOfIdeal),
  extend("generators").on([basisKind], matrixKind, "By ascending leading term.", (G) => G.generators(), isOfIdeal),
  extend("ring").on([basisKind], ringKind, "The ring of the basis.", (G) => G.ideal.ring, isOfIdeal),
  extend("target").on(
    [basisKind],
    anything,
    "The free module of rank 1.",
    (G) => callBuiltin("target", G.generators()),
    isOfIdeal,
  ),
  extend("ideal").on(
    [basisKind],
    idealKind,
    "Generated by the basis.",
    (G) => new Ideal(G.ideal.ring, G.generators().rows[0]),
    isOfIdeal,
  ),
  extend("syz").on([basisKind], anything, "Of the ideal's generators.", syzygiesOf, isOfIdeal),
  extend("mingens").on(
    [basisKind],
    matrixKind,
    "Of the ideal.",
    ({ ideal }) => rowOf(ideal.ring, minimalGenerators(ideal).map(asShown)),
    isOfIdeal,
  ),
  extend("leadTerm")
    .on([basisKind], matrixKind, "Of each element of the basis.", leadTerms, isOfIdeal)
    .on([idealKind], matrixKind, "Generators of the initial ideal.", (I) => leadTerms(completeBasis(I)))
    .on([natural, idealKind], matrixKind, "The initial forms under the first blocks of the order.", (blocks, I) =>
      completeBasis(I)
        .generators()
        .map((f) => leadingParts(f, blocks)),
    ),
  operator("%")
    .on(
      [elementKind, basisKind],
      polyKind,
      "The remainder.",
      (f, G) => G.reduce([promote(f, G.ideal.ring)])[0],
      isOfIdeal,
    )
    .on(
      [matrixKind, basisKind],
      matrixKind,
      "The remainder of each entry.",
      (m, G) => reduceEntries(m, G.ideal.ring, (entries) => G.reduce(entries)),
      isOfIdeal,
    ),
  operator("//").on(
    [either(polyKind, matrixKind), basisKind],
    anything,
    "The quotient, in terms of the ideal's generators.",
    (dividend, G) => binary("//", dividend, G.ideal.generatorMatrix()),
    isOfIdeal,
  ),
];
