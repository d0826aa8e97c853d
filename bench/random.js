const MODULUS = 2147483647;

/** Numbers in (0, 1), the same on every run: Park and Miller's generator. */
export function seededRandom(seed) {
  let state = seed;
  return () => (state = (state * 48271) % MODULUS) / MODULUS;
}
