import assert from "node:assert/strict";
import { test } from "node:test";
import { observingCheckpoints } from "../../../engine/runtime/interruption";
import { outputOf, run, Script } from "../../support/script";

function checkpointsOf(setup, statement) {
  const script = new Script();
  script.run(setup);
  let count = 0;
  observingCheckpoints(
    () => count++,
    () => script.run(statement),
  );
  return count;
}

for (const ring of [
  "QQ[x,y,z,w]",
  "ZZ/2[x,y,z,w]",
  "ZZ/101[x,y,z,w, Degrees => {1,1,2,3}]",
  "ZZ/3[x,y,z,w]/(x*y - z^2)",
]) {
  test(`res with a DegreeLimit is the first rows of the whole resolution, over ${ring}`, () => {
    run(`R = ${ring}; m = random(R^{0,-1}, R^{-2,-2,-3,-3}); n = random(R^1, R^{-2,-2,-3,-4});
      for A in {m, n} do (
        whole = res(coker A, LengthLimit => 4);
        for row from -1 to 4 do (
          C = res(coker map(target A, source A, entries A), LengthLimit => 4, DegreeLimit => row);
          assert all(5, i -> degrees C_i == select(degrees whole_i, d -> first d <= row + i));
          assert(C.dd^2 == 0 and isHomogeneous C);
          assert all(1..4, i -> numgens C_i == numcols mingens image C.dd_i)));`);
  });
}

test("DegreeLimit of res saves the work for later rows", () => {
  const setup = "R = ZZ/101[a..f]; I = ideal random(R^1, R^{2:-2, 5:-3})";
  assert(4 * checkpointsOf(setup, "res(I, DegreeLimit => 1)") < checkpointsOf(setup, "res I"));
});

for (const [source, target, images] of [
  ["QQ[a..e]", "QQ[s,t]", "s^4, s^3*t + t^4, s^2*t^2, s*t^3, t^4"],
  ["ZZ/2[a..d]", "ZZ/2[t]", "t^3 + 1, t^4 + t, t^5, t^7"],
  ["ZZ/3[a..d]/(a*d - b*c)", "ZZ/3[s,t]/s^5", "s^3, s^2*t, s*t^2, t^3"],
]) {
  test(`SubringLimit gives so many independent elements of the kernel of ${images}`, () => {
    run(`S = ${source}; R = ${target}; f = map(R, S, {${images}}); K = ker f;
      for n from 1 to 2 do (J = ker(f, SubringLimit => n); assert(numgens J == n and isSubset(J, K)));
      assert(ker(f, SubringLimit => 1000) == K)`);
  });
}

test("SubringLimit of kernel stops the elimination", () => {
  const setup = "R = ZZ/101[s,t,u]; f = map(R, ZZ/101[x_0..x_5], random(R^1, R^{6:-4}))";
  assert(checkpointsOf(setup, "ker(f, SubringLimit => 1)") < checkpointsOf(setup, "ker f"));
});

test("gbTrace prints the steps of a computation while it is positive", () => {
  const work = "res ideal(x^2 - y*z + z^2, x*y - z^2, y^3 + x*z^2)";
  assert.match(outputOf(`R = ZZ/101[x,y,z]; gbTrace = 1; (${work}).dd_2`), /-- resolution: \d+ syzygies of degree/);
  assert.equal(outputOf(`R = ZZ/101[x,y,z]; gbTrace = 1; gbTrace = 0; (${work}).dd_2`), "");
});
