import { isCertifying } from "../../runtime/context";

/**
 * Caches a function of an immutable object. A result may rest on a Monte Carlo step, so one that was not found
 * under `certified` is not served there.
 */
export function remembered<K extends object, V extends object>(compute: (key: K) => V): (key: K) => V {
  const [ordinary, certain] = [new WeakMap<K, V>(), new WeakMap<K, V>()];
  return (key) => {
    const cache = isCertifying() ? certain : ordinary;
    const value = cache.get(key) ?? compute(key);
    cache.set(key, value);
    return value;
  };
}
