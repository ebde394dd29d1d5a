// Rows of the linear systems that interpolate on the image of a map.
import type { Domain, Scalar } from "../../fields/domain";
import { MonomialTable } from "../../polynomials/monomial-table";
import type { Poly } from "../../polynomials/poly";
import { checkpoint } from "../../runtime/interruption";
import { range } from "./arithmetic";

/** A monomial as the list of its variables, with repetitions. */
const spelt = (monomial: Int32Array): number[] => [...monomial].flatMap((e, v) => range(e).map(() => v));

function valuesOf(field: Domain, words: readonly (readonly number[])[], point: readonly Scalar[]): Scalar[] {
  const values = new Array<Scalar>(words.length);
  for (let w = 0; w < words.length; w++) {
    const word = words[w];
    let value = word.length > 0 ? point[word[0]] : field.one;
    for (let k = 1; k < word.length; k++) value = field.mul(value, point[word[k]]);
    values[w] = value;
  }
  return values;
}

/** The values of the terms of `monomials` at the image of a point under polynomials of low degree. */
export function monomialsAtImage(forms: readonly Poly[], monomials: Poly): (point: readonly Scalar[]) => Scalar[] {
  const { domain, variableCount } = forms[0].ring;
  const table = new MonomialTable(variableCount);
  const innerWords: number[][] = [];
  const places = forms.map((f) =>
    f.coefficients.map((_, term) => {
      const id = table.intern(f.monomial(term), 0);
      innerWords[id] ??= spelt(f.monomial(term));
      return id;
    }),
  );
  const outerWords = monomials.coefficients.map((_, term) => spelt(monomials.monomial(term)));
  return (point) => {
    checkpoint();
    const inner = valuesOf(domain, innerWords, point);
    const image = forms.map(({ coefficients }, i) => {
      let total = domain.zero;
      for (let t = 0; t < coefficients.length; t++)
        total = domain.add(total, domain.mul(coefficients[t], inner[places[i][t]]));
      return total;
    });
    return valuesOf(domain, outerWords, image);
  };
}
