export const OPENING_EXAMPLE = {
  name: 'Truncated octahedron',
  text: `# A cube with its corners cut off.
# Change a number, or add a line.

-2 <= x <= 2
-2 <= y <= 2
-2 <= z <= 2

 x + y + z <= 3
 x + y - z <= 3
 x - y + z <= 3
 x - y - z <= 3
-x + y + z <= 3
-x + y - z <= 3
-x - y + z <= 3
-x - y - z <= 3
`,
};
