// Over QQ the fractions inside an elimination dwarf those of its result, so differentials are found modulo primes.
import { randomPrimeField } from "../../../fields/primes";
import { type Image, imageOf, liftToRationals } from "../../../groebner/modular/lifting";
import { random } from "../../../runtime/context";
import { checkpoint } from "../../../runtime/interruption";
import type { SchreyerMaps } from "./schreyer-maps";
import type { StartingBasis } from "./starting-basis";
import type { VectorTerms } from "./term-matrix";

/** The coefficients of `image` on the terms of `support`, in the same order; undefined if it has any other term. */
function aligned(image: VectorTerms, support: VectorTerms): number[] | undefined {
  checkpoint();
  let next = 0;
  const values = Array.from(support.monomials, (monomial, k) =>
    image.monomials[next] === monomial && image.components[next] === support.components[k]
      ? (image.coefficients[next++] as number)
      : 0,
  );
  return next === image.monomials.length ? values : undefined;
}

export class RationalImages {
  /** The resolution modulo each prime so far, which the later steps build on. */
  private readonly residues: SchreyerMaps[] = [];

  constructor(private readonly basis: StartingBasis) {}

  /** Lifts what `imagesOf` finds modulo each prime. Undefined if the first of them made a coefficient vanish. */
  lift(imagesOf: (maps: SchreyerMaps) => VectorTerms[] | undefined): VectorTerms[] | undefined {
    let used = 0;
    const next = (): { p: number; images: VectorTerms[] } => {
      // The cancelled part is invertible over QQ, so only the finitely many primes of its determinant are passed over.
      for (;;) {
        const maps = this.residue(used++);
        const images = imagesOf(maps);
        if (images) return { p: Number(maps.field.characteristic), images };
      }
    };
    const supports = next().images;
    function* source(): Generator<Image> {
      // The reader stops once the product of the primes passes the size of the true fractions.
      for (;;) {
        const { p, images } = next();
        const values = images.map((image, k) => aligned(image, supports[k]));
        if (values.includes(undefined)) return;
        yield imageOf(p, values as number[][]);
      }
    }
    const lengths = supports.map((support) => support.monomials.length);
    const lists = liftToRationals(lengths, source);
    return lists && supports.map((support, k) => ({ ...support, coefficients: lists[k] }));
  }

  private residue(index: number): SchreyerMaps {
    // A draw fails only for a prime that was used or divides a denominator: few among 5 * 10^7.
    while (this.residues.length <= index) {
      const field = randomPrimeField(random());
      const isNew = this.residues.every((maps) => maps.field.characteristic !== field.characteristic);
      const maps = isNew && this.basis.mapsModulo(field, []);
      if (maps) this.residues.push(maps);
    }
    return this.residues[index];
  }
}
