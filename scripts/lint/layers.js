// The plan of the source, as an ESLint rule. See docs/developers/architecture.md.
import { readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');

/** Each folder may import only those before it. */
const LAYERS = {
  engine: ['numbers', 'model', 'formats', 'convert', 'lp', 'analyze', 'strategies', 'transform', 'drawing'],
  app: ['ui', 'core', 'parts', 'scene', 'features', 'shell'],
};
const USES = { engine: [], examples: ['engine'], cli: ['engine'], app: ['engine', 'examples'] };
/** The engine's files outside any layer that every layer may use. */
const ENGINE_BASE = ['errors.ts', 'work.ts', 'testing'];

const stepsOf = (path) => relative(ROOT, path).split(sep);
const isTest = (steps) => steps.includes('testing') || /\.test\.tsx?$/.test(steps.at(-1));

/** Entry points, such as `main.tsx` and `index.ts`, come after every layer. */
function rankOf([top, folder, ...rest]) {
  if (top === 'engine' && ENGINE_BASE.includes(folder)) return -1;
  return rest.length === 0 ? Infinity : LAYERS[top].indexOf(folder);
}

/** Why the file `from` may not use `to`; undefined if it may. */
function objection(from, to) {
  const [top, layer, feature] = from;
  if (top !== to[0]) {
    if (isTest(from) && top !== 'app') return undefined;
    if (!USES[top].includes(to[0]) && to[0] in USES) return `${top}/ does not use ${to[0]}/.`;
    if (top === 'app' && layer === 'ui') return 'app/ui knows nothing of polyhedra.';
    if (top === 'cli' && to[0] === 'engine' && to[1] !== 'index.ts')
      return 'The command line is written over engine/index.ts.';
    return undefined;
  }
  // The engine's tests check one layer by another.
  if (!(top in LAYERS) || (top === 'engine' && isTest(from))) return undefined;
  if (rankOf(to) > rankOf(from)) return `Imports run one way: ${LAYERS[top].join(' < ')}.`;
  if (layer === 'features' && to[1] === 'features' && to[2] !== feature)
    return `The feature ${feature} may not use ${to[2]}. Features meet in the store or the shell.`;
  return undefined;
}

const QUERY_FILES = new Map(
  readdirSync(join(ROOT, 'app'), { recursive: true })
    .filter((path) => path.endsWith('.queries.ts'))
    .map((path) => [path.replace(/^.*[\\/]|\.queries\.ts$/g, ''), stepsOf(join(ROOT, 'app', path))]),
);

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = stepsOf(context.filename);
    const [top, folder, ...rest] = from;
    // Every string is looked at, so the rule holds for types, lazy imports, globs and workers alike.
    function check(node, text) {
      const query = top === 'app' && /^([\w-]+)\.\w+$/.exec(text);
      const to = /^\.\.?\//.test(text)
        ? stepsOf(resolve(dirname(context.filename), text))
        : query && QUERY_FILES.get(query[1]);
      const message = to && !to.includes('**') && objection(from, to);
      if (message) context.report({ node, message });
    }
    return {
      Program(node) {
        if (top in LAYERS && rest.length > 0 && ![...LAYERS[top], ...ENGINE_BASE].includes(folder))
          context.report({ node, message: `${top}/${folder} is none of the layers.` });
      },
      Literal: (node) => typeof node.value === 'string' && check(node, node.value),
      TemplateLiteral: (node) => check(node, node.quasis[0].value.cooked ?? ''),
    };
  },
};
