import type { Declaration } from "../../declare";
import { dimension } from "./dimension";

export const randomPoints: Declaration[] = [...dimension];
