/** Loaded late, because it is slow to load and short runs never need it. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const v8 = (): typeof import("node:v8") => require("node:v8") as typeof import("node:v8");
