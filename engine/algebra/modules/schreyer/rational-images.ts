// Over QQ the fractions inside an elimination dwarf those of its result, so differentials are found modulo primes.
import type { PrimeField } from "../../../fields/prime-field";
import { randomPrimeField } from "../../../fields/primes";
import { type Image, liftToRationals } from "../../../groebner/modular/lifting";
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
    let supports: VectorTerms[] | undefined;
    let used = 0;
    const lists = liftToRationals((count) => {
      const found: Image[] = [];
      while (found.length < count) {
        const maps = this.residue(used++);
        const images = imagesOf(maps);
        if (!images) continue;
        const first = (supports ??= images);
        const values = images.map((image, k) => aligned(image, first[k]));
        if (values.includes(undefined)) return undefined;
        found.push({ field: maps.field as PrimeField, lists: values as number[][] });
      }
      return found;
    });
    if (!lists) this.residues.length = 0;
    return lists && supports?.map((support, k) => ({ ...support, coefficients: lists[k] }));
  }

  private residue(index: number): SchreyerMaps {
    while (this.residues.length <= index) {
      const field = randomPrimeField(random());
      const isNew = this.residues.every((maps) => maps.field.characteristic !== field.characteristic);
      const maps = isNew && this.basis.mapsModulo(field, []);
      if (maps) this.residues.push(maps);
    }
    return this.residues[index];
  }
}
