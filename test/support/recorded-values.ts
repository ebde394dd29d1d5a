import { readFileSync } from "node:fs";

/** Each expression stands at the margin. Below it, indented, is what `observer` printed for it in Macaulay2 1.21. */
export const recordedValuesPath = "test/engine/language/recorded-values.txt";

export function recordedValues() {
  return readFileSync(recordedValuesPath, "utf8")
    .trimEnd()
    .split(/\r?\n(?! )/)
    .map((block) => block.split(/\r?\n/))
    .map(([expression, ...lines]) => ({ expression, observed: lines.map((line) => line.slice(4)).join("\n") }));
}

/** Prints the class and `toString` of a value, and its net if that differs; or that there was an error. */
export const observer = `observe = text -> (
  failed := false;
  result := try value text else (failed = true;);
  if failed then print "error" else (
    print(toString class result | ": " | toString result);
    if toString net result =!= toString result then print("|" | net result)))`;

export const observation = (expression: string) => `observe ${JSON.stringify(expression)}`;

export const trimmed = (output: string) => output.replace(/ +$/gm, "").trimEnd();
