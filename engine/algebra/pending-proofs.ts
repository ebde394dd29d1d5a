// A ring may be built on a Monte Carlo step. What it rests on is proved when a certified call first meets the ring.
import type { Domain } from "../fields/domain";
import { Ring } from "../polynomials/ring";
import { isCertifying } from "../runtime/context";

const pending = new WeakMap<Ring | Domain, () => void>();

/** `proof` will run under `certified`, until it has once ended without an error. */
export function deferProof<T extends Ring | Domain>(subject: T, proof: () => void): T {
  pending.set(subject, proof);
  return subject;
}

/** Says that the relations of `ring` were copied from those of `origin`. */
export function restingOn(ring: Ring, origin: Ring): Ring {
  return pending.has(origin) ? deferProof(ring, () => proveRing(origin)) : ring;
}

export function hasPendingProof(ring: Ring): boolean {
  return pending.has(ring);
}

/** Under `certified`, proves that the ring's coefficients form a field as claimed and that its relations are a basis. */
export function proveRing(ring: Ring): void {
  if (!isCertifying()) return;
  for (const subject of [ring.domain, ring]) {
    pending.get(subject)?.();
    pending.delete(subject);
  }
}

/** `proveRing` for a ring, for the ring of an ideal or a matrix, or for both rings of a map. */
export function proveRingsOf(value: unknown): void {
  if (typeof value !== "object" || value === null) return;
  const { ring, source, target } = value as { ring?: unknown; source?: unknown; target?: unknown };
  for (const part of [value, ring, source, target]) if (part instanceof Ring) proveRing(part);
}
