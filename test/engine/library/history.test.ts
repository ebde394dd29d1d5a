import assert from "node:assert/strict";
import { test } from "node:test";
import { Script } from "../../support/script";

test("a statement that is rerun keeps only its latest values", () => {
  const script = new Script();
  for (let run = 0; run < 5; run++) script.run("{1, 2};");
  assert.equal(script.show("class o2, o3, o5"), "(Symbol,{1, 2},{1, 2})");
});

test("an old value stays when the script names it", () => {
  assert.equal(new Script().show(`${"{1, 2};\n".repeat(6)}o1`), "{1, 2}");
});
