// Follows a trace modulo eight primes at once, one in each lane of the sparse kernel. The rows are laid out in its
// memory once, and the values of one step stay there for the next.
import type { PrimeField } from "../../fields/prime-field";
import { entryCount, isVerySparse } from "../../linear/sparse/forecast";
import { SparseMachine } from "../../linear/sparse/sparse-machine";
import { checkpoint } from "../../runtime/interruption";
import type { Image } from "./lifting";
import { givenResidues, type GivenValues, type TracedRow, type TracedStep } from "./trace";

export const LANES = 8;
const ALL_LANES = 2 ** LANES - 1;
const MOST_WORDS = 2 ** 27;

/** Whether the trace and eight sets of its values fit in half a gigabyte. */
export function fitsLanes(steps: readonly TracedStep[]): boolean {
  const words = ({ neededPivots, useful, results }: TracedStep): number =>
    entryCount(neededPivots) + entryCount(useful) + (LANES + 1) * entryCount(results);
  return steps.reduce((sum, step) => sum + words(step), 0) <= MOST_WORDS;
}

/** A row in the kernel's memory: the address of its record, and the offset of its values. */
interface StoredRow {
  readonly columns: Int32Array;
  readonly address: number;
  readonly values: number;
}

interface StoredStep extends Pick<TracedStep, "columnCount" | "reducesTails"> {
  readonly isVerySparse: boolean;
  readonly pivots: readonly StoredRow[];
  readonly targets: readonly StoredRow[];
  readonly results: readonly StoredRow[];
}

export class LaneReplay {
  private readonly machine = new SparseMachine();
  /** Where the values of each element lie, by its number. */
  private readonly places: { readonly offset: number; readonly length: number }[];
  private readonly steps: StoredStep[];
  private readonly scratch: number;
  private fields: readonly PrimeField[] = [];
  /** The lanes whose primes have left the course, as bits. */
  private strays = 0;

  constructor(
    private readonly given: GivenValues,
    steps: readonly TracedStep[],
  ) {
    this.places = given.map(({ length }) => ({ offset: this.machine.allocate(LANES * length), length }));
    const stored = (rows: readonly TracedRow[]): StoredRow[] => rows.map((row) => this.store(row));
    this.steps = steps
      .filter(({ useful }) => useful.length > 0)
      .map(({ columnCount, reducesTails, neededPivots, useful, results }) => ({
        columnCount,
        reducesTails,
        isVerySparse: isVerySparse(columnCount, [neededPivots, useful]),
        pivots: stored(neededPivots),
        targets: stored(useful),
        results: stored(results),
      }));
    this.scratch = this.machine.top;
  }

  /** The wanted elements modulo each of eight primes, unless it strays. */
  images(fields: readonly PrimeField[], wanted: readonly number[]): (Image | undefined)[] {
    [this.fields, this.strays] = [fields, 0];
    fields.forEach((field, lane) => this.loadGiven(field, lane));
    for (const step of this.steps) if (this.strays !== ALL_LANES) this.follow(step);
    const { words } = this.machine;
    const places = wanted.map((element) => this.places[element]);
    const total = places.reduce((sum, { length }) => sum + length, 0);
    // Images go from thread to thread twice, and shared memory is not copied.
    const buffer = new SharedArrayBuffer(4 * total * LANES);
    return fields.map(({ p }, lane) => {
      if ((this.strays >> lane) & 1) return undefined;
      checkpoint();
      const residues = new Int32Array(buffer, 4 * total * lane, total);
      let next = 0;
      for (const { offset, length } of places)
        for (let k = 0; k < length; k++) residues[next++] = words[offset + LANES * k + lane];
      return { p, residues };
    });
  }

  private store({ columns, element }: TracedRow): StoredRow {
    const { machine } = this;
    checkpoint();
    const { offset } = (this.places[element] ??= {
      offset: machine.allocate(LANES * columns.length),
      length: columns.length,
    });
    return { columns, address: machine.storeRow(columns, 4 * offset, 0), values: offset };
  }

  private loadGiven(field: PrimeField, lane: number): void {
    const { words } = this.machine;
    words[LANES + lane] = field.p;
    const residues = givenResidues(this.given, field);
    if (!residues) this.strays |= 1 << lane;
    residues?.forEach((values, element) => {
      const { offset } = this.places[element];
      for (let k = 0; k < values.length; k++) words[offset + LANES * k + lane] = values[k];
    });
  }

  private follow({ columnCount, isVerySparse, pivots, targets, results, reducesTails }: StoredStep): void {
    const { machine } = this;
    machine.freeFrom(this.scratch);
    machine.startMatrix(0, 0, columnCount, isVerySparse);
    for (const { columns, address } of pivots) machine.setPivot(columns[0], address);
    const byFirstColumn = new Map<number, StoredRow>();
    for (const target of targets) {
      const row = reducesTails ? target : this.newPivot(this.reduce(target, 0));
      if (row) byFirstColumn.set(row.columns[0], row);
    }
    for (const result of results.toReversed()) {
      const row = byFirstColumn.get(result.columns[0]);
      if (!row) return void (this.strays = ALL_LANES);
      this.saveTail(this.reduce(row, 1), result);
      machine.setPivot(result.columns[0], result.address);
    }
  }

  /** Leaves the remainder in the kernel's output, and returns its length. */
  private reduce({ columns, address }: StoredRow, skip: number): number {
    const { machine } = this;
    if (columns.length <= skip) return 0;
    machine.words.fill(1, 0, LANES);
    machine.kernel.addRow(address, skip);
    return machine.sweep(columns[skip]);
  }

  /** Makes a monic pivot of the output. A lane that starts later than the others strays. */
  private newPivot(length: number): StoredRow | undefined {
    if (length === 0) return undefined;
    const { machine } = this;
    const values = machine.allocate(LANES * length);
    const { words, output } = machine;
    const columns = new Int32Array(length);
    for (let k = 0; k < length; k++) columns[k] = words[output + 9 * k];
    this.fields.forEach((field, lane) => {
      const lead = words[output + 1 + lane];
      if (lead === 0) this.strays |= 1 << lane;
      const scale = lead === 0 ? 0 : field.inverse(lead);
      for (let k = 0; k < length; k++)
        words[values + LANES * k + lane] = field.mul(words[output + 9 * k + 1 + lane], scale);
    });
    const address = machine.storeRow(columns, 4 * values, 0);
    machine.setPivot(columns[0], address);
    return { columns, address, values };
  }

  /** Writes 1 and then the output on the columns of `result`. A lane with an entry elsewhere strays. */
  private saveTail(length: number, { columns, values }: StoredRow): void {
    const { words, output } = this.machine;
    words.fill(1, values, values + LANES).fill(0, values + LANES, values + LANES * columns.length);
    for (let at = output, k = 1; at < output + 9 * length; at += 9) {
      while (k < columns.length && columns[k] < words[at]) k++;
      if (k < columns.length && columns[k] === words[at]) {
        for (let lane = 0; lane < LANES; lane++) words[values + LANES * k + lane] = words[at + 1 + lane];
      } else for (let lane = 0; lane < LANES; lane++) if (words[at + 1 + lane] !== 0) this.strays |= 1 << lane;
    }
  }
}
