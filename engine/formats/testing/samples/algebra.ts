const r = String.raw;

export const SAMPLES = [
  'Maximize profit Z = $30x1 + 50x_2\ns.t. wood: 4x1 + 2 1/2 x2 <= 40,000 (1)\n|x1 - 2| < 25% of (x1 + x2) ---- glue\nx_j >= 0, j = 1, 2\nx1 integer',
  r`$$\begin{array}{ll} \max_{x} & \frac{x_1}{2} + \sqrt{4} x_2 \\ \text{subject to} & \sum_{i=1}^{3} x_i \le 4 \tag{1} \\ & x_1, \dots, x_3 \in \mathbb{Z}_+ \end{array}$$`,
  r`P = \left\{ (x, y) \in \mathbb{R}^2 \mid 0 \le x, y \le 1,~~ \max(x, y) \le 1 \quad x \in [0, \infty) \right\}`,
  'MAX = 3*x + 2*y; x + y <= 3 && x >= 1; @GIN(x); @BND(0, y, 2); ! done;',
  'Maximize[{x + 2 y, x + y <= 4 && Abs[x] <= 3//2}, {x, y}]',
  'max x + y s.t. x + y ≤ 9 hours x ≥ 0 y ≥ 0 − 2x + y ≤ 0',
  'a = 3/2\nVertices: A(0, 0), (±1, ±a)\nRays:\n(1, 1)\nmin x',
  r`P = \operatorname{conv}\{(0, \tfrac{1}{2}), \begin{pmatrix} 1 \\ 2 \end{pmatrix}\} + \text{cone}\{(1, 1)\}`,
  'let b = 18 in [0, 30] step 2, t = b/36\nmax (1 - t) x + ty\n0 <= x <= 2b\ny <= b',
  'let a = 2 from 1 to 3\n(a, 0)\nray (1, a/2)',
];
