import { QQ } from "../../fields/rationals";
import type { Ring } from "../../polynomials/ring";
import { isCertifying } from "../../runtime/context";

/**
 * Caches a function of an immutable object. Over QQ a result may rest on modular lifting, so one that was not found
 * under `certified` is not served there.
 */
export function remembered<K extends { readonly ring: Ring }, V extends object>(compute: (key: K) => V): (key: K) => V {
  const [ordinary, certain] = [new WeakMap<K, V>(), new WeakMap<K, V>()];
  return (key) => {
    const cache = isCertifying() && key.ring.domain === QQ ? certain : ordinary;
    const value = cache.get(key) ?? compute(key);
    cache.set(key, value);
    return value;
  };
}
