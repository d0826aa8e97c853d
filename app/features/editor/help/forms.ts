/** A sample of each form of input. A test checks that each is read as it says. */
export const FORMS = [
  {
    title: 'Inequalities',
    format: 'algebra',
    remark: 'Typed or in LaTeX. Answers use your names for variables and rows.',
    sample: 'maximize profit: 3x + 2y\nwood: x + 2y <= 4\n0 <= x <= 5/2\ny >= 0',
  },
  {
    title: 'Parameters',
    format: 'algebra',
    remark: 'A named number gets a slider. Its range and step are optional.',
    sample: 'let b = 18 in [6, 30] step 2\nlet c = 3\nmaximize c x + 5y\n3x + 2y <= b\nx, y >= 0',
  },
  {
    title: 'Points, rays and lines',
    format: 'generators',
    remark: 'Their convex hull is taken.',
    sample: '(1, 0, 0)\n(0, 1/2, 0)\nray (1, 1, 0)\nline (0, 0, 1)',
  },
  {
    title: 'Polyhedra format',
    format: 'polyhedra',
    remark: 'As in cddlib: the row (b, a) means b + a·x ≥ 0.',
    sample: 'H-representation\nbegin\n2 3 rational\n4 -1 -2\n0  1  0\nend',
  },
  {
    title: 'Matrices and tables',
    format: 'json',
    remark: 'Also CSV, SciPy, MATLAB, R, Julia, Sage, polymake, Normaliz, PANDA, PORTA and OFF.',
    sample: '{\n  "A": [[1, 2], [-1, 0]],\n  "b": [4, 0]\n}',
  },
  {
    title: 'Solver files',
    format: 'lp',
    remark: 'CPLEX LP, lp_solve and MPS, with their default x ≥ 0.',
    sample: 'Maximize\n 3 x + 2 y\nSubject To\n wood: x + 2 y <= 4\nBounds\n x >= 1\n y free\nEnd',
  },
];
