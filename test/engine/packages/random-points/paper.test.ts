// The examples of the RandomPoints paper. Its Example 5.2 is test/cases/points/nonzero-minor.m2ts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { show } from "../../../support/script";

const PRELUDE = `loadPackage "RandomRationalPoints";
  solves = (P, I) -> #P == 1 and (map(ring P#0#0, ring I, P#0)) I == 0;\n`;

const examples = {
  "2.1 and 2.2": `R = ZZ/101[x,y,z]; J = ideal(x^3+y^2+1, z^3-x^2-y^2+2);
    randomPoints(J, Strategy => BruteForce, PointCheckAttempts => 10) == {} and solves(randomPoints J, J) and
    solves(randomPoints(J, Strategy => LinearIntersection), J) and
    any(20, i -> solves(randomPoints(J, Strategy => BruteForce, PointCheckAttempts => 10000), J))`,
  "2.3": `R = ZZ/7[x_1..x_10]; I = ideal(random(2,R), random(3,R));
    solves(randomPoints(I, Strategy => BruteForce, PointCheckAttempts => 20000), I) and
    solves(randomPoints(I, Strategy => Default), I)`,
  "2.4 and 2.5": `S = ZZ/211[x_1..x_10]; J = ideal(random(2,S), random(3,S));
    solves(randomPoints(J, Strategy => BruteForce, PointCheckAttempts => 2000000), J) and
    solves(randomPoints(J, Strategy => Default), J) and
    solves(P = randomPoints(J, Strategy => Default, ExtendField => true), J) and
    (coefficientRing ring first first P).order == (ring first first P).order and (ring first first P).order > 211`,
  "3.1": `S = ZZ/101[y_0..y_9]; I = ideal random(S^1, S^{-2,-2,-2,-3}) + (ideal random(2,S))^2;
    {dimViaBezout I, dim I, dimViaBezout(I, DimensionIntersectionAttempts => 1)} == {5, 5, 5}`,
  "3.2": `R = ZZ/11[x,y,z];
    all({randomCoordinateChange R, randomCoordinateChange(R, MaxCoordinatesToReplace => 1),
      randomCoordinateChange(R, MaxCoordinatesToReplace => 1, Homogeneous => false)}, f -> det jacobian matrix f != 0)`,
  "4.1": `R = ZZ/5[x,y,z,w]; I = ideal(x, y^2, w^3+x^2); (f, J) = genericProjection(2, I);
    toString gens source f == "{z, w}" and J == preimage(f, I)`,
  "5.1": `R = ZZ/5[x,y,z]; I = ideal(random(3,R)-2, random(2,R)); M = jacobian I;
    (P, cols, rows, N) = findANonZeroMinor(2, M, I, Strategy => GenericProjection);
    solves({P}, I) and det sub(N, matrix{P}) != 0`,
};

for (const [name, script] of Object.entries(examples)) {
  test(`Example ${name}`, () => assert.equal(show(PRELUDE + script), "true"));
}
