import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { errorOf, run, show } from "../../../support/script";

test("Reload resets a package's variables and methods, and only those", () => {
  const changes = "StrategyCurrent#LexSmallest = 77; projDim ZZ := n -> 1; degreeMap ZZ := n -> 2;";
  const state = "(StrategyCurrent#LexSmallest, try projDim 0 else 0, degreeMap 0)";
  assert.equal(show(`${changes} loadPackage "FastMinors"; ${state}`), "(77,1,2)");
  assert.equal(show(`${changes} loadPackage("FastLinAlg", Reload => true); ${state}`), "(16,0,2)");
});

test("shield holds back an earlier alarm, and lets its own ring", () => {
  assert.equal(show("n = 0; try (alarm .01; shield (sleep .03; n = 1); sleep 9; n = 2); n"), "1");
  assert.equal(show('shield (try (alarm .01; sleep 9) else "rang")'), "rang");
});

test("the rarely used names of the core can be assigned", () => {
  assert.equal(show("sublists = v -> sum(v, x -> x^2); uncurry = 1; sublists {1, 2} + uncurry"), "6");
});

test("a name that a script may take can be a ring's variable", () => {
  assert.equal(
    show("R = QQ[point, graph, norm, path]; toString(point*graph - norm*path)"),
    show('"point*graph-norm*path"'),
  );
});

test("a list of options with a key that is no name is a user's error", () => {
  assert.match(errorOf("R = QQ[x]; projDim(R^1, PointOptions => {x => 1})"), /name of an option/);
});

test("folders are made, listed, searched by load, and removed", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "m2ts-folders-"));
  t.after(() => rmSync(folder, { recursive: true }));
  run(`d = makeDirectory(///${folder}/// | "/a/b"); (f, g) = (d | "/f.m2", d | "/g.m2")
    f << "here = currentFileDirectory" << endl << "name = baseFilename currentFileName" << close
    copyFile(f, g); moveFile(g, d | "/h.m2"); assert(readDirectory d == {".", "..", "f.m2", "h.m2"})
    assert(isDirectory d and isRegularFile f and not isRegularFile d and fileLength f == #get f)
    assert(scanLines(line -> break line, f) == "here = currentFileDirectory")
    load(d | "/h.m2"); assert(name == "h.m2" and fileExists(here | "f.m2"))
    assert(currentFileName == "input" and (try removeDirectory d then false else true))
    removeFile f; removeFile(here | name); removeDirectory d; assert not isDirectory d`);
  assert.match(errorOf('makeDirectory "//host/share"'), /only local files/);
});
