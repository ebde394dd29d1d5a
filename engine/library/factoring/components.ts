// Minimal primes, radicals and primary decomposition.
import { isPrimeIdeal, minimalPrimes, primaryDecomposition, radical } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import { codimension, dimension, intersect, saturateByElement } from "../../algebra/ideals";
import { bool, builtin, choice, type Declaration, extend, intOrInfinity, listOf, option, orNull } from "../declare";
import { idealKind, MonomialIdeal } from "../ideals/values";
import { elementKind, polyKind, promote } from "../rings/api";
import { compareElements } from "../rings/element-arithmetic";
import { isPrimeElement } from "./divisors";
import { trimmed } from "../ideals/generators";

const ideals = listOf(idealKind);

/** A result on minimal generators, and a `MonomialIdeal` if the argument is one. */
function likeArgument(argument: Ideal, result: Ideal): Ideal {
  if (argument instanceof MonomialIdeal) return new MonomialIdeal(result.ring, result.leadMonomials());
  const shown = trimmed(result);
  return shown.generators.length > 0 ? shown : new Ideal(result.ring, [result.ring.zero]).sharing(result);
}

/** An order that no random choice affects: by descending dimension, and then by reduced basis. */
function comparePrimes(of: Ideal, first: Ideal, second: Ideal): number {
  const [a, b] = [first.basis(), second.basis()];
  // Macaulay2 lists the primes of a monomial ideal from the first variable on.
  const direction = of.isMonomial() ? -1 : 1;
  const differing = a.findIndex((f, k) => k < b.length && !f.equals(b[k]));
  return (
    dimension(second) - dimension(first) ||
    (differing < 0 ? a.length - b.length : direction * compareElements(a[differing], b[differing]))
  );
}

function sortedComponents(ideal: Ideal): ReturnType<typeof primaryDecomposition> {
  return primaryDecomposition(ideal).sort((a, b) => comparePrimes(ideal, a.prime, b.prime));
}

const meet = ({ ring }: Ideal, parts: readonly Ideal[]): Ideal => intersect([Ideal.unit(ring), ...parts]);

const TRAGER =
  "P. Gianni, B. Trager and G. Zacharias, Gröbner bases and primary decomposition of polynomial ideals, 1988";

export const components: Declaration[] = [
  builtin("minimalPrimes", {
    summary: "The prime ideals of the irreducible components.",
    aliases: ["decompose", "minprimes"],
    details:
      "Exact in every characteristic. The components are those over the field of coefficients, not over its algebraic closure.",
    example: "R = QQ[w,x,y,z]\nminimalPrimes ideal(x^2 - y*w, x^3 - z*w^2)",
    literature: [TRAGER],
    options: {
      CodimensionLimit: option(intOrInfinity, Infinity, "Only primes of at most this codimension are returned."),
      MinimalGenerators: option(bool, true, "Whether to trim the generators of each prime."),
    },
  }).on([idealKind], ideals, "By descending dimension. The unit ideal has none.", (ideal, o) =>
    minimalPrimes(ideal)
      .filter((prime) => o.CodimensionLimit === Infinity || codimension(prime) <= o.CodimensionLimit)
      .sort((a, b) => comparePrimes(ideal, a, b))
      .map((prime) => (o.MinimalGenerators || ideal instanceof MonomialIdeal ? likeArgument(ideal, prime) : prime)),
  ),
  builtin("radical", {
    summary: "The ideal of the elements of which a power lies in an ideal.",
    example: "R = ZZ/2[x,y,t]\nradical ideal(x^2 + t, y^2 + t)",
    options: {
      Strategy: option(
        orNull(choice("Decompose")),
        null,
        "`Decompose` intersects the minimal primes, and tries no shortcut.",
      ),
    },
  }).on([idealKind], idealKind, "Exact in every characteristic.", (ideal, o) =>
    likeArgument(ideal, o.Strategy ? meet(ideal, minimalPrimes(ideal)) : radical(ideal)),
  ),
  builtin("topComponents", {
    summary: "The intersection of the primary components of the largest dimension.",
    aliases: ["top"],
    example: "R = QQ[x,y]\ntopComponents ideal(x^3, x^2*y)",
  }).on([idealKind], idealKind, "From a primary decomposition.", (ideal) => {
    const top = primaryDecomposition(ideal).filter(({ prime }) => dimension(prime) === dimension(ideal));
    return likeArgument(
      ideal,
      meet(
        ideal,
        top.map(({ primary }) => primary),
      ),
    );
  }),
  builtin("radicalContainment", {
    summary: "Whether an element lies in the radical of an ideal.",
    example: "R = QQ[x,y]\nradicalContainment(x + y, ideal(x^2, y^3))",
  }).on([elementKind, idealKind], bool, "Decides it by one saturation, without the radical.", (f, ideal) =>
    saturateByElement(ideal, promote(f, ideal.ring)).isUnit(),
  ),
  extend("isPrime", { example: "R = QQ[x,y,z]\nisPrime(x^2 + y^2)\nisPrime ideal(x*y - z^2, x^2 - y*z)" })
    .on([idealKind], bool, "Whether the quotient is a domain.", isPrimeIdeal)
    .on([polyKind], bool, "Whether the element generates a prime ideal.", (f) =>
      f.ring.isQuotient ? isPrimeIdeal(new Ideal(f.ring, [f])) : isPrimeElement(f),
    ),
  builtin("primaryDecomposition", {
    summary: "Primary ideals with distinct radicals that meet in an ideal, none of them redundant.",
    details: "Embedded components are not unique, so they may differ from those of Macaulay2.",
    example: "R = QQ[x,y]\nprimaryDecomposition ideal(x^2, x*y)",
    literature: [
      "T. Kawazoe and M. Noro, Algorithms for computing a primary ideal decomposition without producing intermediate redundant components, 2011",
    ],
  }).on([idealKind], ideals, "In the order of `associatedPrimes`.", (ideal) =>
    sortedComponents(ideal).map(({ primary }) => likeArgument(ideal, primary)),
  ),
  builtin("associatedPrimes", {
    summary: "The radicals of the primary components, embedded ones included.",
    aliases: ["ass"],
    example: "R = QQ[x,y]\nassociatedPrimes ideal(x^2, x*y)",
  }).on([idealKind], ideals, "By descending dimension.", (ideal) =>
    sortedComponents(ideal).map(({ prime }) => likeArgument(ideal, prime)),
  ),
  builtin("isPrimary", {
    summary: "Whether an ideal has exactly one associated prime.",
    example: "R = QQ[x,y]\nisPrimary ideal(x^2, y)",
  }).on([idealKind], bool, "Exact.", (ideal) => primaryDecomposition(ideal).length === 1),
];
