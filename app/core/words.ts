/** `1e-5`. */
export function formatTolerance(tolerance: number): string {
  return tolerance.toExponential();
}
