/** The residue of least magnitude, give or take a rounding of the quotient. Exact for integers up to 2^52. */
export function residue(value: number, prime: number): number {
  return value - prime * Math.floor(value / prime + 0.5);
}

export function modularInverse(value: number, prime: number): number {
  let [a, b] = [prime, value < 0 ? value + prime : value];
  let [s, t] = [0, 1];
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    const rest = a - quotient * b;
    const factor = s - quotient * t;
    a = b;
    b = rest;
    s = t;
    t = factor;
  }
  return residue(s, prime);
}

export function primeBelow(limit: number): number {
  for (let candidate = limit - 1 - (limit % 2); ; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) return candidate;
  }
}
