import { Ideal } from "../../../algebra/ideal";
import { dimension } from "../../../algebra/ideals";
import { RingMap } from "../../../algebra/ring-map";
import {
  type ChangeOptions,
  formIn,
  randomCoordinates,
  randomForms,
} from "../../../packages/random-points/coordinate-changes";
import {
  genericProjection,
  type Projection,
  projectionToHypersurface,
} from "../../../packages/random-points/projections";
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { report } from "../../../runtime/context";
import { LimitError, UserError } from "../../../runtime/errors";
import { limits } from "../../../runtime/limits";
import {
  bool,
  builtin,
  type Declaration,
  intOrInfinity,
  listOf,
  natural,
  option,
  type Options,
  orNull,
  positive,
  restricted,
  tuple,
} from "../../declare";
import { idealKind } from "../../ideals/values";
import { polyKind, polyText, quotientRing, ringKind, ringMapKind } from "../../rings/api";
import { expectOverField, PAPER, replacementKind, Verbose } from "./shared";

const changeSpecs = {
  Homogeneous: option(bool, true, "Whether the new coordinates have no constant terms."),
  MaxCoordinatesToReplace: option(
    restricted(intOrInfinity, "a number that is not negative", (n) => n >= 0),
    Infinity,
    "How many new coordinates may have more than one variable.",
  ),
  Replacement: option(replacementKind, "Full", "How many variables a new coordinate has."),
  Verbose,
};

const hypersurfaceSpecs = {
  ...changeSpecs,
  Replacement: { ...changeSpecs.Replacement, default: "Binomial" as typeof changeSpecs.Replacement.default },
  Codimension: option(orNull(positive), null, "The codimension in the ambient space, if it is known."),
};

type Given = Omit<Options<typeof changeSpecs>, "named">;

function changeOf(ring: Ring, o: Given): ChangeOptions {
  expectOverField(ring);
  return { replacement: o.Replacement, mostReplaced: o.MaxCoordinatesToReplace, homogeneous: o.Homogeneous };
}

function announced(name: string, forms: readonly Poly[], isVerbose: boolean): readonly Poly[] {
  if (isVerbose) for (const form of forms) report(`${name}: chose ${polyText(form, 200)}`);
  return forms;
}

function pairOf(name: string, { map, image }: Pick<Projection, "map" | "image">, o: Given): readonly [RingMap, Ideal] {
  announced(name, map.images, o.Verbose);
  return [map, image.generators.length > 0 ? image : new Ideal(image.ring, [image.ring.zero])];
}

/** With no variable to drop, the projection is the identity of the ambient space. */
function unprojected(ideal: Ideal): Pick<Projection, "map" | "image"> {
  const { ring } = ideal;
  return { map: new RingMap(ring, ring.ambient, ring.variables), image: ideal.lift() };
}

function projected(dropped: number, ideal: Ideal, o: Given): readonly [RingMap, Ideal] {
  const change = changeOf(ideal.ring, o);
  return pairOf("genericProjection", dropped === 0 ? unprojected(ideal) : genericProjection(ideal, dropped, change), o);
}

function toHypersurface(ideal: Ideal, o: Options<typeof hypersurfaceSpecs>): readonly [RingMap, Ideal] {
  const change = changeOf(ideal.ring, o);
  const n = ideal.ring.variableCount;
  const codimension = o.Codimension ?? n - dimension(ideal);
  const isHypersurface = codimension === 1 && ideal.lift().generators.length === 1;
  const staysPut = isHypersurface || codimension === 0 || (codimension > n && ideal.isUnit());
  const projection = staysPut ? unprojected(ideal) : projectionToHypersurface(ideal, change, codimension);
  return pairOf("projectionToHypersurface", projection, o);
}

function onRings([map, image]: readonly [RingMap, Ideal]): readonly [RingMap, Ring] {
  const source = quotientRing(image);
  return [new RingMap(map.target, source, map.images), source];
}

/** The number of variables in each kind of form that `getRandomLinearForms` counts. */
const FORM_KINDS = [0, 1, 1, 2, 3, Infinity];
const PURE_MONOMIAL = 2;

const [withIdeal, withRing] = [tuple(ringMapKind, idealKind), tuple(ringMapKind, ringKind)];
const CUBIC = "R = ZZ/101[x,y,z,w]\nI = minors(2, matrix{{x,y,z},{y,z,w}})\n";

export const projections: Declaration[] = [
  builtin("getRandomLinearForms", {
    summary: "Random forms of degree at most 1, with chosen numbers of terms, in random order.",
    example: "R = ZZ/31[a,b,c]\ngetRandomLinearForms(R, {0,1,0,1,0,1}, Verify => true)",
    options: {
      Homogeneous: option(bool, false, "Whether the forms of degree 1 have no constant terms."),
      Verbose,
      Verify: option(bool, false, "Whether the linear parts must have the largest possible rank."),
    },
  }).on(
    [ringKind, listOf(natural)],
    listOf(polyKind),
    "The six numbers count constants, variables plus a constant, bare variables, binomials, trinomials and general forms.",
    (ring, counts, o) => {
      expectOverField(ring);
      if (counts.length !== FORM_KINDS.length) throw new UserError(`expected six numbers, but got ${counts.length}`);
      const most = Math.floor(limits.listLength / (ring.variableCount + 1) / 10);
      if (counts.reduce((a, b) => a + b) > most)
        throw new LimitError(`at most ${most} forms can be listed in this ring`);
      const shapes = FORM_KINDS.flatMap((variables, kind) => {
        const hasConstant = variables === 0 || (!o.Homogeneous && kind !== PURE_MONOMIAL);
        return Array.from({ length: counts[kind] }, () => ({ variables, hasConstant }));
      });
      const forms = randomForms(ring.domain, ring.variableCount, shapes, o.Verify).map((form) => formIn(ring, form));
      return announced("getRandomLinearForms", forms, o.Verbose);
    },
  ),

  builtin("randomCoordinateChange", {
    summary: "A random linear automorphism of a polynomial ring.",
    example:
      "R = ZZ/11[x,y,z]\nrandomCoordinateChange R\nmatrix randomCoordinateChange(R, MaxCoordinatesToReplace => 1)",
    literature: [PAPER],
    options: changeSpecs,
  }).on(
    [ringKind],
    ringMapKind,
    "It is invertible by construction. For a quotient, the source is the ambient polynomial ring.",
    (ring, o) => {
      const images = randomCoordinates(ring.domain, ring.variableCount, changeOf(ring, o)).map((form) =>
        formIn(ring, form),
      );
      return new RingMap(ring, ring.ambient, announced("randomCoordinateChange", images, o.Verbose));
    },
  ),

  builtin("genericProjection", {
    summary: "A random linear projection, with the ideal or the ring of the image.",
    details: "The image is exact, but nothing checks that the projection is general for the variety.",
    example: `${CUBIC}(f, J) = genericProjection(1, I)\nisSubset(f J, I)`,
    literature: [PAPER],
    options: changeSpecs,
  })
    .on([idealKind], withIdeal, "Drops one variable.", (ideal, o) => projected(1, ideal, o))
    .on([natural, idealKind], withIdeal, "Drops that many variables. For 0 the map is the identity.", projected)
    .on([ringKind], withRing, "The inclusion of the image's ring, and that ring.", (ring, o) =>
      onRings(projected(1, Ideal.zero(ring), o)),
    )
    .on([natural, ringKind], withRing, "The same, dropping that many variables.", (dropped, ring, o) =>
      onRings(projected(dropped, Ideal.zero(ring), o)),
    ),

  builtin("projectionToHypersurface", {
    summary: "A random linear projection that takes a variety into a hypersurface of the same dimension.",
    details:
      "The hypersurface contains the image, and may be larger when components differ in dimension. A principal ideal stays as it is, under the identity map.",
    example: `${CUBIC}projectionToHypersurface I`,
    literature: [PAPER],
    options: hypersurfaceSpecs,
  })
    .on([idealKind], withIdeal, "The map, and the principal ideal of the hypersurface.", toHypersurface)
    .on([ringKind], withRing, "The map from the hypersurface's ring, and that ring.", (ring, o) =>
      onRings(toHypersurface(Ideal.zero(ring), o)),
    ),
];
