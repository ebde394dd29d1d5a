import type { Declaration } from "../../declare";
import { dimension } from "./dimension";
import { minors } from "./minors";
import { points } from "./points";
import { projections } from "./projections";

export const randomPoints: Declaration[] = [...points, ...dimension, ...projections, ...minors];
