import type { PrimeField } from "../../fields/prime-field";
import { randomPrimeField } from "../../fields/primes";
import type { Rational } from "../../fields/rational";
import { releaseSparseMemory } from "../../linear/sparse/simd-reducer";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import type { Element } from "../f4/element";
import { F4 } from "../f4/f4";
import { TermSpace } from "../f4/term-space";
import type { GroebnerComputation, GroebnerLimits, GroebnerTask, LeadMonomial, Vector } from "../task";
import { type Image, liftToRationals } from "./lifting";
import { type Residues, TracedStep } from "./trace";

/**
 * A run takes a wrong course only modulo the divisors of one nonzero integer. It is trusted once this many further
 * random primes follow it in full. If the integer has B bits, all five divide it with chance (B / 2^30.5)^5, which is
 * below 2^-40 up to B = 2^22. Long liftings audit more primes as they go.
 */
const AUDITS = 4;
const AUDIT_INTERVAL = 32;
const MOST_RESTARTS = 12;

/** Reduces polynomials over QQ into `ring`, which lies over ZZ/p; undefined if a term would vanish or have no value. */
export function reduceModulo(ring: Ring, polynomials: readonly Poly[]): Poly[] | undefined {
  const field = ring.domain as PrimeField;
  const images = polynomials.map((f) =>
    f.isZero() ? ring.zero : f.mapCoefficients(ring, (c) => field.fromRational(c as Rational) ?? 0),
  );
  return images.every((image, k) => image.termCount === polynomials[k].termCount) ? images : undefined;
}

/** A run of F4 modulo one prime, with the record of its matrices. */
interface Leader {
  readonly f4: F4;
  readonly steps: TracedStep[];
  readonly usedPrimes: Set<number>;
  /** How many of the limits asked for so far it has run to. */
  runs: number;
  isComplete: boolean;
  /** The primes that have followed the steps so far, and how many could not. */
  followers: { field: PrimeField; residues: Residues }[];
  strays: number;
}

/** Over QQ: learns the course of F4 modulo one prime, replays it modulo others, and lifts only what is asked for. */
export class ModularGroebner implements GroebnerComputation {
  readonly usedChance = true;
  private readonly given: readonly (Element | undefined)[];
  private readonly limits: GroebnerLimits[] = [];
  private leader: Leader | undefined;
  private lifted: { basis?: Vector[]; syzygies?: Vector[] } = {};

  /** Tests pass `drawPrime` to force unlucky primes. */
  constructor(
    private readonly task: GroebnerTask,
    private readonly drawPrime = (): PrimeField => randomPrimeField(random()),
  ) {
    const space = new TermSpace(task);
    this.given = [...task.generators.map((vector) => space.element(vector)), ...space.relations()];
  }

  run(limits: GroebnerLimits = {}): boolean {
    this.limits.push(limits);
    try {
      return this.withLeader((leader) => leader.isComplete);
    } catch (interruption) {
      // A later question is about the runs that finished, and must not pay for this one.
      this.limits.pop();
      this.leader = undefined;
      throw interruption;
    }
  }

  leadMonomials(): LeadMonomial[] {
    return this.withLeader(({ f4 }) => f4.leadMonomials());
  }

  necessaryGenerators(): number[] {
    return this.withLeader(({ f4 }) => f4.necessaryGenerators());
  }

  basis(): Vector[] {
    return (this.lifted.basis ??= this.withLeader((leader) => {
      const last = leader.f4.interreduction();
      return this.lift(leader, last.elements.slice().reverse(), new TracedStep(last));
    }));
  }

  syzygies(): Vector[] {
    return (this.lifted.syzygies ??= this.withLeader((leader) => this.lift(leader, leader.f4.setAside)).map((vector) =>
      vector.slice(this.task.syzygiesFrom),
    ));
  }

  /** Asks a question of an audited run, and starts afresh when the run turns out to be unlucky. */
  private withLeader<T>(question: (leader: Leader) => T | undefined): T {
    for (let restarts = 0; restarts < MOST_RESTARTS; restarts++, this.leader = undefined) {
      const leader = (this.leader ??= this.start());
      if (!leader) continue;
      for (; leader.runs < this.limits.length; leader.runs++) {
        const stepCount = leader.steps.length;
        leader.isComplete = leader.f4.run(this.limits[leader.runs]);
        if (leader.steps.length > stepCount) [leader.followers, this.lifted] = [[], {}];
      }
      while (leader.followers.length < AUDITS && !isOutvoted(leader)) {
        const follower = this.follow(leader, true);
        if (follower) leader.followers.push(follower);
      }
      const answer = isOutvoted(leader) ? undefined : question(leader);
      releaseSparseMemory();
      if (answer !== undefined) return answer;
    }
    throw new UserError(`the Gröbner basis over QQ met ${MOST_RESTARTS} unlucky primes in a row`);
  }

  private start(): Leader | undefined {
    const field = this.drawPrime();
    const { ring } = this.task;
    const ambient = ring.with({ domain: field });
    const relations = reduceModulo(ambient, ring.relations);
    const generators = this.task.generators.map((vector) => {
      checkpoint();
      return reduceModulo(ambient, vector);
    });
    if (!relations || generators.includes(undefined)) return undefined;
    const steps: TracedStep[] = [];
    const task = { ...this.task, ring: ambient.modulo(relations), generators: generators as Vector[] };
    const f4 = new F4(task, (step) => steps.push(new TracedStep(step)));
    this.lifted = {};
    return { f4, steps, usedPrimes: new Set([field.p]), runs: 0, isComplete: false, followers: [], strays: 0 };
  }

  /** Replays the run modulo a fresh prime. */
  private follow(leader: Leader, audits: boolean): Leader["followers"][number] | undefined {
    let field = this.drawPrime();
    while (leader.usedPrimes.has(field.p)) field = this.drawPrime();
    leader.usedPrimes.add(field.p);
    const residues: Residues = new Map();
    const isDefined = [...leader.f4.inputs, ...leader.f4.relations].every((element, k) => {
      checkpoint();
      const values = this.given[k]?.values.map((c) => field.fromRational(c as Rational) ?? -1) ?? [];
      if (element) residues.set(element, values);
      return !values.includes(-1);
    });
    const auditor = audits ? random().fork() : undefined;
    if (isDefined && leader.steps.every((step) => step.replay(field, residues, auditor))) return { field, residues };
    leader.strays++;
    return undefined;
  }

  private lift(leader: Leader, elements: readonly Element[], last?: TracedStep): Vector[] | undefined {
    if (elements.length === 0) return [];
    let drawn = 0;
    const lists = liftToRationals((count) => {
      const images: Image[] = [];
      while (images.length < count) {
        if (isOutvoted(leader, drawn)) return undefined;
        const follower = leader.followers[drawn++] ?? this.follow(leader, drawn % AUDIT_INTERVAL === 0);
        if (!follower) continue;
        const { field, residues } = follower;
        if (last && !last.replay(field, residues)) leader.strays++;
        else images.push({ field, lists: elements.map((element) => residues.get(element) as number[]) });
      }
      return images;
    });
    const { ambient } = this.task.ring;
    return lists?.map((values, k) => leader.f4.space.vector(elements[k], ambient, values));
  }
}

/** Unlucky primes are rare, so when two of the first few stray, it is the leader that was unlucky. */
function isOutvoted({ strays }: Leader, drawn = 0): boolean {
  return strays >= 2 + drawn / (2 * AUDIT_INTERVAL);
}
