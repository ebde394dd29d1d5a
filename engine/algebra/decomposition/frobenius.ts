// Radicals in characteristic p, where derivatives and primitive elements fail.
import { characteristicRoot } from "../../fields/univariate/finite-factoring";
import { Ideal } from "../ideal";
import { preimage } from "../ideals";
import { RingMap } from "../ring-map";

/** The f for which f(x0^e0, x1^e1, ...) lies in the ideal. */
export function powerPreimage(ideal: Ideal, exponents: readonly number[]): Ideal {
  const { ring } = ideal;
  return preimage(
    new RingMap(
      ring,
      ring,
      ring.variables.map((x, v) => x.pow(exponents[v])),
    ),
    ideal,
  );
}

/** Over a finite field, takes the elements whose p-th power lies in the ideal until there are no more (Matsumoto). */
export function frobeniusRadical(ideal: Ideal): Ideal {
  const { ring } = ideal;
  const exponents = ring.names.map(() => Number(ring.domain.characteristic));
  // The ideals ascend, so they stop.
  for (let current = ideal; ;) {
    const roots = powerPreimage(current, exponents).generators.map((f) =>
      f.mapCoefficients(ring, (c) => characteristicRoot(ring.domain, c)),
    );
    if (current.contains(roots)) return current;
    current = new Ideal(ring, roots);
  }
}
