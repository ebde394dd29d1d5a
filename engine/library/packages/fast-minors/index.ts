import type { Declaration } from "../../declare";
import { bounds } from "./bounds";
import { idealsOfMinors } from "./minors";
import { ranks } from "./ranks";
import { strategies } from "./strategies";

export { singularLoci } from "./singular-locus";
export const fastMinors: Declaration[] = [...strategies, ...ranks, ...idealsOfMinors, ...bounds];
