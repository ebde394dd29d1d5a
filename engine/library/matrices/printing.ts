import type { Matrix } from "../../algebra/matrix";
import { Module } from "../../algebra/modules/module";
import type { Degree } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { checkpoint } from "../../runtime/interruption";
import { beside, externalOf, Net, netOf, separated } from "../declare";
import { polyCompact, polyTex, polyText } from "../rings/api";
import { Description } from "../rings/printing/description";
import { descriptionOf } from "../../language/printing/forms";

const degreeText = (degree: Degree): string => `{${degree.join(", ")}}`;
const isZeroDegree = (degree: Degree): boolean => degree.every((d) => d === 0);

/** The entries as text, or those of an upper left corner with ellipses beyond it, when all would pass the budget. */
function cells(
  matrix: Matrix,
  form: (f: Poly, budget: number) => string,
  budget: number,
  ellipsis: string,
): string[][] {
  const room = Math.max(4, budget / 4);
  const width = Math.min(matrix.columnCount, Math.ceil(Math.max(Math.sqrt(room), room / matrix.rowCount)));
  const height = Math.min(matrix.rowCount, Math.ceil(room / width));
  const share = Math.max(16, budget / (width * height));
  const shown = matrix.rows.slice(0, height).map((row) => {
    const texts = row.slice(0, width).map((entry) => {
      checkpoint();
      return form(entry, share);
    });
    return width < matrix.columnCount ? [...texts, ellipsis] : texts;
  });
  return height < matrix.rowCount ? [...shown, shown[0].map(() => ellipsis)] : shown;
}

function padded(texts: readonly string[]): string[] {
  const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
  return texts.map((text) => text.padEnd(width));
}

/** Between bars, after the degrees of the rows unless all are zero. */
export function matrixNet(matrix: Matrix, budget = Infinity): Net {
  if (matrix.isZero()) return Net.of("0");
  const shown = cells(matrix, polyCompact, budget, "...");
  const columns = shown[0].map((_, j) => padded(shown.map((row) => row[j])));
  const isGraded = !matrix.targetDegrees.every(isZeroDegree);
  const labels = padded(shown.map((_, i) => (isGraded ? `${degreeText(matrix.targetDegrees[i])} ` : "")));
  return new Net(labels.map((label, i) => `${label}| ${columns.map((column) => column[i]).join(" ")} |`));
}

function entriesText(matrix: Matrix, budget: number): string {
  let text = "{";
  for (const [i, row] of matrix.rows.entries()) {
    text += i > 0 ? ", {" : "{";
    for (const [j, entry] of row.entries()) {
      checkpoint();
      text += (j > 0 ? ", " : "") + polyText(entry, budget - text.length);
      if (text.length > budget) return text;
    }
    text += "}";
  }
  return `${text}}`;
}

export function matrixText(matrix: Matrix, budget = Infinity): string {
  return `matrix ${entriesText(matrix, budget)}`;
}

export const targetOf = (matrix: Matrix): Module => Module.free(matrix.ring, matrix.targetDegrees);
export const sourceOf = (matrix: Matrix): Module => Module.free(matrix.ring, matrix.sourceDegrees);

export function matrixExternal(matrix: Matrix): string {
  const degree = isZeroDegree(matrix.degree) ? "" : `,Degree => ${degreeText(matrix.degree)}`;
  const [target, source] = [targetOf(matrix), sourceOf(matrix)].map((module) => externalOf(module));
  return `map(${target},${source},${matrix.isZero() ? "0" : entriesText(matrix, Infinity)}${degree})`;
}

export function matrixDescription(matrix: Matrix): Net {
  const braced = (items: readonly Net[]): Net => beside(["{", separated(items, ", "), "}"]);
  const entries = matrix.isZero() ? "0" : braced(matrix.rows.map((row) => braced(row.map((entry) => netOf(entry)))));
  const modules = [targetOf(matrix), sourceOf(matrix)].map(descriptionOf);
  const degree = isZeroDegree(matrix.degree) ? [] : [`Degree => ${degreeText(matrix.degree)}`];
  return new Description(
    beside(["map (", separated([...modules, entries, ...degree], ", "), ")"]),
    matrixExternal(matrix),
  );
}

export function matrixTex(matrix: Matrix, budget = Infinity): string {
  if (matrix.isZero()) return "0";
  const shown = cells(matrix, polyTex, budget, "\\cdots");
  const body = shown.map((row) => row.join("&")).join("\\\\\n");
  return `\\left(\\!\\begin{array}{${"c".repeat(shown[0].length)}}\n${body}\n\\end{array}\\!\\right)`;
}

export function matrixTypeLine(matrix: Matrix): Net {
  return beside(["Matrix ", netOf(targetOf(matrix), 200), " <--- ", netOf(sourceOf(matrix), 200)]);
}
