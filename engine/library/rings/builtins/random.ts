import { UserError } from "../../../runtime/errors";
import { type Declaration, extend, integer, option, restricted } from "../../declare";
import { ringName } from "../promotion";
import { randomElement } from "../random-elements";
import { checkedDegree, degreeKind, polyKind, ringKind } from "../values";

const heightKind = restricted(integer, "a positive integer", (n) => n > 0n);

export const randomElements: Declaration[] = [
  extend("random", {
    example: "R = ZZ/101[x, y];\nrandom(2, R)\nrandom(ZZ/101)",
    options: { Height: option(heightKind, 10n, "The bound on random integers, numerators and denominators.") },
  })
    .on([ringKind], polyKind, "An element of a field, or an integer below `Height`.", (ring, o) => {
      if (ring.variableCount === 0) return randomElement(ring, ring.zeroDegree, o.Height);
      throw new UserError(`expected a degree too, as in random(2, ${ringName(ring)})`);
    })
    .on([degreeKind, ringKind], polyKind, "A form of this degree, with random coefficients.", (degree, ring, o) =>
      randomElement(ring, checkedDegree(ring, degree), o.Height),
    ),
];
