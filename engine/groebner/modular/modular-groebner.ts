import type { PrimeField } from "../../fields/prime-field";
import { randomPrimeField } from "../../fields/primes";
import type { Rational } from "../../fields/rational";
import { releaseSparseMemory } from "../../linear/sparse/simd-reducer";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import type { Element } from "../f4/element";
import type { Step } from "../f4/f4";
import { TermSpace } from "../f4/term-space";
import type { GroebnerComputation, GroebnerLimits, GroebnerTask, LeadMonomial, LeadTest, Vector } from "../task";
import { Leader } from "./leader";
import type { GivenValues } from "./trace";

const MOST_RESTARTS = 12;

/** Over QQ: learns the course of F4 modulo one prime, replays it modulo others, and lifts only what is asked for. */
export class ModularGroebner implements GroebnerComputation {
  readonly usedChance = true;
  private readonly given: GivenValues;
  /** The limits of the finished runs, which a new leader repeats. */
  private readonly history: GroebnerLimits[] = [];
  private leader: Leader | undefined;
  private lifted: { basis?: Vector[]; syzygies?: Vector[] } = {};

  /** Tests pass `drawPrime` to force unlucky primes. */
  constructor(
    private readonly task: GroebnerTask,
    private readonly drawPrime = (): PrimeField => randomPrimeField(random()),
  ) {
    const space = new TermSpace(task);
    const elements = [...task.generators.map((vector) => space.element(vector)), ...space.relations()];
    this.given = elements.flatMap((element) => (element ? [element.values as readonly Rational[]] : []));
  }

  run(limits: GroebnerLimits = {}): boolean {
    this.lifted = {};
    const isComplete = this.withLeader((leader) => {
      const answer = leader.f4.run(limits);
      return leader.passesAudit(this.drawPrime) ? answer : undefined;
    });
    this.history.push(limits);
    return isComplete;
  }

  leadMonomials(): LeadMonomial[] {
    return this.ask(({ f4 }) => f4.leadMonomials());
  }

  necessaryGenerators(): number[] {
    return this.ask(({ f4 }) => f4.necessaryGenerators());
  }

  basis(wanted?: LeadTest): Vector[] {
    const lift = (leader: Leader): Vector[] | undefined => {
      const last = leader.f4.interreduction(wanted);
      return this.lift(leader, last.elements.toReversed(), last);
    };
    return wanted ? this.ask(lift) : (this.lifted.basis ??= this.ask(lift));
  }

  syzygies(): Vector[] {
    const recorded = (vector: Vector): Vector => vector.slice(this.task.syzygiesFrom);
    return (this.lifted.syzygies ??= this.ask((leader) =>
      this.lift(leader, leader.f4.setAsideElements())?.map(recorded),
    ));
  }

  private lift(leader: Leader, elements: readonly Element[], last?: Step): Vector[] | undefined {
    return leader
      .lift(elements, last)
      ?.map((values, k) => leader.f4.space.vector(elements[k], this.task.ring.ambient, values));
  }

  private ask<T>(question: (leader: Leader) => T | undefined): T {
    return this.withLeader((leader) => (leader.passesAudit(this.drawPrime) ? question(leader) : undefined));
  }

  /** Starts afresh with another prime for as long as `action` finds the leader unlucky. */
  private withLeader<T>(action: (leader: Leader) => T | undefined): T {
    for (let restarts = 0; restarts < MOST_RESTARTS; restarts++, this.leader = undefined) {
      this.leader ??= this.newLeader();
      const answer = this.leader && action(this.leader);
      releaseSparseMemory();
      if (answer !== undefined) return answer;
    }
    throw new UserError(`the Gröbner basis over QQ met ${MOST_RESTARTS} unlucky primes in a row`);
  }

  private newLeader(): Leader | undefined {
    const leader = Leader.modulo(this.drawPrime(), this.task, this.given);
    for (const limits of this.history) leader?.f4.run(limits);
    return leader;
  }
}
