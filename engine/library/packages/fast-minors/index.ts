import type { Declaration } from "../../declare";
import { ranks } from "./ranks";
import { strategies } from "./strategies";

export const fastMinors: Declaration[] = [...strategies, ...ranks];
