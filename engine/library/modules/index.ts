import type { Declaration } from "../declare";
import { betti } from "./betti";
import { complexes } from "./complexes";
import { freeModules } from "./free-modules";
import { functors } from "./functors";
import { groebnerBases } from "./groebner-bases";
import { homologyDeclarations } from "./homology";
import { invariants } from "./invariants";
import { maps } from "./maps";
import { submodules } from "./submodules";
import { subquotients } from "./subquotients";
import { syzygyDeclarations } from "./syzygies";
import { vectors } from "./vectors";
import { summandDeclarations } from "./summands";

export const modules: Declaration[] = [
  freeModules,
  subquotients,
  submodules,
  summandDeclarations,
  vectors,
  maps,
  syzygyDeclarations,
  groebnerBases,
  functors,
  invariants,
  complexes,
  homologyDeclarations,
  betti,
].flat();
