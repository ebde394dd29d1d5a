/**
 * The fastest result of `time(route, limitSeconds)`. A later route is cut off once it is slower than the best so far.
 * One that fails might have been the fastest, so its error stands for them all.
 */
export async function bestRoute(routes, limitSeconds, time) {
  let best;
  for (const route of routes) {
    const result = await time(route, Math.min(limitSeconds, 1 + (best?.seconds ?? Infinity)));
    if (result.error) return result;
    if (!best || result.seconds < best.seconds) best = result;
  }
  return best;
}
