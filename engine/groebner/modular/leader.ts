import type { PrimeField } from "../../fields/prime-field";
import type { Rational } from "../../fields/rational";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { inParallel } from "../../runtime/threads";
import type { Element } from "../f4/element";
import { F4, type Step } from "../f4/f4";
import type { GroebnerTask, Vector } from "../task";
import { type Image, imageOf, liftToRationals } from "./lifting";
import { replayJob } from "./replay-job";
import { givenResidues, type GivenValues, replay, type Residues, type TracedStep, traceStep } from "./trace";

/**
 * A run takes a wrong course only modulo the divisors of one nonzero integer. It is trusted once this many further
 * random primes follow it in full. If the integer has B bits, all five divide it with chance (B / 2^30.5)^5, which is
 * below 2^-40 up to B = 2^22. Long liftings audit more primes as they go.
 */
const AUDITS = 4;

/** Reduces polynomials over QQ into `ring`, which lies over ZZ/p; undefined if a term would vanish or have no value. */
export function reduceModulo(ring: Ring, polynomials: readonly Poly[]): Poly[] | undefined {
  const field = ring.domain as PrimeField;
  const images = polynomials.map((f) =>
    f.isZero() ? ring.zero : f.mapCoefficients(ring, (c) => field.fromRational(c as Rational) ?? 0),
  );
  return images.every((image, k) => image.termCount === polynomials[k].termCount) ? images : undefined;
}

interface Follower {
  readonly field: PrimeField;
  readonly residues: Residues;
  stepsDone: number;
}

/** A run of F4 modulo one prime, with the record of its matrices, which other primes follow. */
export class Leader {
  readonly f4: F4;
  private readonly steps: TracedStep[] = [];
  private readonly numbers = new Map<Element, number>();
  private followers: Follower[] = [];

  private constructor(
    task: GroebnerTask,
    private readonly given: GivenValues,
  ) {
    this.f4 = new F4(task, { afterStep: (step) => this.steps.push(this.trace(step)) });
    for (const element of [...this.f4.inputs, ...this.f4.relations]) if (element) this.numberOf(element);
  }

  /** Undefined if the prime divides a coefficient of the task, whose values over QQ are `given`. */
  static modulo(field: PrimeField, task: GroebnerTask, given: GivenValues): Leader | undefined {
    const ambient = task.ring.with({ domain: field });
    const relations = reduceModulo(ambient, task.ring.relations);
    const generators = task.generators.map((vector) => {
      checkpoint();
      return reduceModulo(ambient, vector);
    });
    if (!relations || generators.includes(undefined)) return undefined;
    return new Leader({ ...task, ring: ambient.modulo(relations), generators: generators as Vector[] }, given);
  }

  /** Unlucky primes are rare, so when two of the first few stray, it is the leader that was unlucky. */
  passesAudit(drawPrime: () => PrimeField): boolean {
    for (let strays = 0; ;) {
      const stray = this.followers.find((follower) => !this.catchUp(follower));
      this.followers = this.followers.filter((follower) => follower !== stray);
      if (stray && ++strays === 2) return false;
      if (!stray && this.followers.length === AUDITS) return true;
      const field = drawPrime();
      const isNew = [this.f4.space.ring.domain, ...this.followers.map((other) => other.field)].every(
        ({ size }) => size !== field.size,
      );
      const residues = isNew && givenResidues(this.given, field);
      if (residues) this.followers.push({ field, residues, stepsDone: 0 });
    }
  }

  /** The values over QQ of elements of an audited run, or of a `last` step after it; undefined if other primes stray. */
  lift(elements: readonly Element[], last?: Step): Rational[][] | undefined {
    const ending = last ? [this.trace(last)] : [];
    const wanted = elements.map((element) => this.numberOf(element));
    const [given, steps, followers] = [this.given, [...this.steps, ...ending], this.followers.slice()];
    function* images(): Generator<Image> {
      for (const { field, residues } of followers.splice(0)) {
        if (!ending.every((step) => replay(step, field, residues))) continue;
        yield imageOf(
          field.p,
          wanted.map((element) => residues[element]),
        );
      }
      const seed = random().below(2 ** 52);
      let [drawn, strays] = [0, 0];
      for (const batch of inParallel(replayJob, { count: Infinity, shared: () => ({ given, steps, wanted, seed }) })) {
        for (const image of batch) {
          drawn++;
          if (image) yield image;
          else if (++strays >= 2 + drawn / 128) return;
        }
      }
    }
    return liftToRationals(
      elements.map(({ values }) => values.length),
      images,
    );
  }

  private catchUp(follower: Follower): boolean {
    for (; follower.stepsDone < this.steps.length; follower.stepsDone++) {
      if (!replay(this.steps[follower.stepsDone], follower.field, follower.residues, random())) return false;
    }
    return true;
  }

  private trace(step: Step): TracedStep {
    return traceStep(step, (element) => this.numberOf(element));
  }

  private numberOf(element: Element): number {
    if (!this.numbers.has(element)) this.numbers.set(element, this.numbers.size);
    return this.numbers.get(element) as number;
  }
}
