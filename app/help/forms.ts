/** A sample of each form of input. A test checks that each is read as it says. */
export const FORMS = [
  {
    title: 'Inequalities',
    format: 'algebra',
    remark: 'One a line, with any variable names.',
    sample: 'maximize 3x + 2y\nx + 2y <= 4\n0 <= x <= 5/2\ny >= 0',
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
    remark: 'Also NumPy, MATLAB, CSV, spreadsheets and PORTA.',
    sample: '{\n  "A": [[1, 2], [-1, 0]],\n  "b": [4, 0]\n}',
  },
];
