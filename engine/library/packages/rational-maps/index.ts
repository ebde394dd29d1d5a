import type { Declaration } from "../../declare";
import { geometry } from "./geometry";
import { inverses } from "./inverses";
import { mappings } from "./mappings";
import { strategies } from "./options";

export { divisors } from "./divisors";

export const rationalMaps: Declaration[] = [...mappings, ...geometry, ...inverses, ...strategies];
