// A workload is a script with one line that starts with `elapsedTime`, followed by a check of the answer.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/paths.mjs";

export const suites = ["papers", "other", "interpreter", "large"];

const timedLine = /^elapsedTime .*$/m;
const marked = (text, marker) => [...text.matchAll(new RegExp(`^-- ${marker}: (.*)$`, "gm"))].map((match) => match[1]);

export function scriptsIn(folder) {
  const files = readdirSync(join(root, "bench", folder)).filter((file) => file.endsWith(".m2ts"));
  return files.sort().map((file) => {
    const path = join(root, "bench", folder, file);
    return { name: file.replace(/\.m2ts$/, ""), path, text: readFileSync(path, "utf8") };
  });
}

function workload(suite, { name, text }) {
  const setUp = marked(text, "Macaulay2 set-up").join("\n");
  const routes = marked(text, "Macaulay2 route").map((route) =>
    text.replace(timedLine, () => `${setUp}\nelapsedTime ${route}`),
  );
  return {
    suite,
    name,
    text,
    /** The scripts that Macaulay2 runs; its time is that of the fastest. */
    routes: routes.length > 0 ? routes : [text],
    /** For Gröbner bases of an ideal `I`: the order in which Singular computes it. */
    singularOrder: marked(text, "Singular order")[0],
    setUp: text.slice(0, text.search(timedLine)),
  };
}

/** The workloads whose suite or name holds one of the words; with no words, all but the large ones. */
export function workloads(words = []) {
  return suites
    .flatMap((suite) => scriptsIn(suite).map((script) => workload(suite, script)))
    .filter(({ suite, name }) =>
      words.length > 0 ? words.some((word) => `${suite}/${name}`.includes(word)) : suite !== "large",
    );
}
