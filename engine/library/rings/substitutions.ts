// The meaning of the arguments of `map` and `sub`.
import { FractionField } from "../../algebra/fields/fraction-field";
import type { Matrix } from "../../algebra/matrix";
import { sumOfProducts } from "../../polynomials/multiplication";
import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { isOption, isVisibleList, mismatch, textOf, type Value } from "../declare";
import { fractionFieldOf } from "./field-construction";
import { completedImages } from "./homomorphisms";
import { termCoefficientRing } from "./own-terms";
import { canPromote, commonRing, promote, ringName, ringOfElement, toPoly } from "./promotion";
import { generatorCount, integerRing, polynomialRingOf, rationalRing, structureOf, towerOf } from "./structure";
import { allGenerators, findGenerator, generatorIndex, generatorsOf, tryBaseName } from "./variables";

/** What a script gave for each of `allGenerators(source)`, with gaps where it gave nothing. */
export type Given = readonly (Value | undefined)[];

export interface Substitution {
  readonly target: Ring;
  readonly images: readonly Poly[];
}

function placeOf(key: Value, source: Ring): number {
  const generators = allGenerators(source);
  if (!(key instanceof Poly)) {
    const found = findGenerator(generators, tryBaseName(key) ?? null);
    if (!found) throw mismatch(`a variable of ${ringName(source)} before =>`, key);
    return generators.indexOf(found);
  }
  // Every level of a tower lists its generators as a tail of the list of the levels above it.
  const [index, theirs] = [generatorIndex(key), allGenerators(key.ring)];
  const place = index === undefined ? -1 : index + generators.length - theirs.length;
  if (index !== undefined && generators[place]?.home === theirs[index].home) return place;
  const advice = index === undefined ? "" : " (`use` that ring to make the names stand for its variables)";
  throw mismatch(`a variable of ${ringName(source)} before =>${advice}`, key);
}

function rulesAmong(items: readonly Value[]): Value[] {
  return items.flatMap((item) => (isVisibleList(item) ? rulesAmong(item.items) : [item]));
}

/** From `{x => 1, y => z}`. */
export function givenByRules(source: Ring, rules: readonly Value[]): Given {
  const given: Value[] = [];
  for (const rule of rulesAmong(rules)) {
    if (!isOption(rule)) throw mismatch("a substitution such as x => 1", rule);
    const place = placeOf(rule.items[0], source);
    if (given[place] !== undefined) throw new UserError(`${textOf(rule.items[0])} is given more than one image`);
    given[place] = rule.items[1];
  }
  return given;
}

/** From a list with an image for each variable, and perhaps for those of the coefficient rings too. */
export function givenInOrder(source: Ring, images: readonly Value[]): Given {
  const generators = allGenerators(source);
  const count = images.length;
  const endsLevel = count === generators.length || generators[count]?.home !== generators[count - 1]?.home;
  const own = structureOf(source).kind === "galois" ? 0 : generatorCount(source);
  if (count >= own && count <= generators.length && endsLevel) return images;
  throw new UserError(`expected ${own} images, one for each variable of ${ringName(source)}, but got ${count}`);
}

/** The images in a row, or else the linear forms whose coefficients are the columns. */
export function imagesInMatrix(target: Ring, matrix: Matrix): readonly Poly[] {
  const variables = generatorsOf(target);
  const isOverCoefficients = matrix.ring !== target && matrix.ring === termCoefficientRing(target);
  if (matrix.rowCount === variables.length && (isOverCoefficients || matrix.rowCount !== 1)) {
    const form = (column: Poly[]): Poly =>
      sumOfProducts(
        target,
        column.map((c, i) => [promote(c, target), variables[i]] as const),
      );
    if (canPromote(matrix.ring, termCoefficientRing(target))) return matrix.columns().map(form);
  }
  if (matrix.rowCount !== 1) throw new UserError(`expected a matrix with one row, but it has ${matrix.rowCount}`);
  return matrix.rows[0];
}

export function imagesIn(target: Ring, source: Ring, given: Given): Poly[] {
  return completedImages(
    target,
    source,
    given.map((image) => (image === undefined ? image : toPoly(image, target))),
  );
}

/** The highest level of the tower of `source` that has no generators beyond those of `home`. */
function ringKeeping(source: Ring, home: Ring): Ring {
  const tower = towerOf(source);
  let level = tower.indexOf(home);
  while (level > 0 && structureOf(tower[level - 1]).kind !== "polynomial") level--;
  return tower[level];
}

/** The substitution into the least ring that holds the images, and the generators that stay as they are. */
export function substitutionOf(source: Ring, given: Given, imageRing: Ring = integerRing): Substitution {
  const generators = allGenerators(source);
  const rings = [imageRing, ...given.flatMap((image) => (image === undefined ? [] : [ringOfElement(image)]))];
  let target = commonRing(rings);
  const staying = generators.find((_, k) => given[k] === undefined);
  const ground = towerOf(source).find((level) => !polynomialRingOf(level) && structureOf(level).kind !== "toField");
  const kept = staying ? ringKeeping(source, staying.home) : (ground as Ring);
  if (canPromote(target, kept)) target = kept;
  if (target === integerRing && source.domain.isField) target = rationalRing;
  let images = imagesIn(target, source, given);
  if (source.domain instanceof FractionField && images.slice(source.variableCount).some((f) => !f.isConstant())) {
    target = fractionFieldOf(target);
    images = images.map((f) => promote(f, target));
  }
  return { target, images };
}

/** As `substitutionOf`, but a variable that is left out must have a place in the target. */
export function substitutionByRules(source: Ring, rules: readonly Value[]): Substitution {
  const given = givenByRules(source, rules);
  const substitution = substitutionOf(source, given);
  const { target } = substitution;
  const stray = allGenerators(source).find(({ home }, k) => given[k] === undefined && !canPromote(home, target));
  if (!stray) return substitution;
  throw new UserError(`expected an image for ${stray.name} too, since the others lie in ${ringName(target)}`);
}
