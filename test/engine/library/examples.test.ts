import assert from "node:assert/strict";
import { test } from "node:test";
import { catalog } from "../../../engine/library/builtins";
import { Script } from "../../support/script";

for (const title of new Set(catalog().groups.map((group) => group.title))) {
  test(`the examples run and print: ${title}`, () => {
    const declarations = catalog().groups.flatMap((group) => (group.title === title ? group.declarations : []));
    const failures = declarations.flatMap(({ name, about: { example } }) => {
      if (example === undefined) return [];
      try {
        const { printed } = new Script().last(example);
        for (const form of [printed.inline(), printed.transcript(1), printed.page().text, printed.tex()]) {
          assert.doesNotMatch(form, /\[object |undefined|NaN/);
        }
        return [];
      } catch (error) {
        return [`${name}: ${error.message}`];
      }
    });
    assert.deepEqual(failures, []);
  });
}
