import type { Group } from "./declare";
import { ideals } from "./ideals";
import { factoring } from "./factoring";
import { languageGroups } from "./language";
import { matrices } from "./matrices";
import { modules } from "./modules";
import { cremona } from "./packages/cremona";
import { randomPoints } from "./packages/random-points";
import { divisors, rationalMaps } from "./packages/rational-maps";
import { fastMinors, singularLoci } from "./packages/fast-minors";
import { rings } from "./rings";

/** The chapters of the reference, in order. No declaration depends on that order. */
export const groups: readonly Group[] = [
  ...languageGroups,
  // Algebra
  { title: "Rings and polynomials", declarations: rings },
  { title: "Matrices", declarations: matrices },
  { title: "Ideals", declarations: ideals },
  { title: "Factoring and decomposition", declarations: factoring },
  { title: "Modules", declarations: modules },
  { title: "Singular loci", declarations: singularLoci },

  // Packages
  { title: "FastMinors", package: "FastMinors", declarations: fastMinors },
  { title: "RandomPoints", package: "RandomPoints", declarations: randomPoints },
  { title: "RationalMaps", package: "RationalMaps", declarations: rationalMaps },
  { title: "Divisor", package: "Divisor", declarations: divisors },
  { title: "Cremona", package: "Cremona", declarations: cremona },
];
