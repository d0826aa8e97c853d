import type { FormatMark, Reader } from '../reader.ts';
import type { Source } from '../source.ts';
import { DOUBLE_SLASH, JULIA, MATHEMATICA, MATLAB, PLAIN, PYTHON, R, type Language } from './languages.ts';
import { MODELLING_MARK } from './modelling.ts';
import { PROMPT, withPlainQuotes } from './prompts.ts';

const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 2000;

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'), 'm');

/** A string or a comment in any of the languages, as far as one can tell before knowing which. */
const PROSE = anyOf(
  /"[^"\r\n]{0,200}"|(?<![\w\])}'.])'[^'\r\n]{0,200}'/,
  /#[^\r\n]*|%(?![*/%]%)[^\r\n]*|(?<![\w)] ?)\/\/[^\r\n]*/,
);
const BLOCK_MARK = /^[ \t]*%[{}][ \t]*$|"""/gm;

function blank(prose: string): string {
  // A short word in quotes may be a key, as in {'A': ..}.
  if (/^(['"])\w{1,40}\1$/.test(prose)) return prose;
  return /^['"]/.test(prose) ? prose[0].padEnd(prose.length - 1) + prose[0] : prose[0].padEnd(prose.length);
}

/** Offset for offset, with only the first marks of comments and the quotes of strings. */
export function withoutProse(text: string): string {
  const parts: string[] = [];
  let [position, isInBlock] = [0, false];
  for (const { 0: mark, index } of text.matchAll(BLOCK_MARK)) {
    parts.push(isInBlock ? ' '.repeat(index - position) : text.slice(position, index));
    isInBlock = mark === '"""' ? !isInBlock : mark.includes('{');
    position = index;
  }
  return withPlainQuotes(parts.join('') + text.slice(position)).replace(new RegExp(PROSE, 'g'), blank);
}

const samples = new WeakMap<Source, string>();

/** The first and last lines that hold more than a comment, short enough to try patterns on. */
function sampleOf(source: Source): string {
  let sample = samples.get(source);
  if (sample !== undefined) return sample;
  const lines: string[] = [];
  const { lineCount } = source;
  for (let index = 0; index < lineCount; index++) {
    if (lines.length === SAMPLE_LINES) index = Math.max(index, lineCount - SAMPLE_LINES);
    const { text } = source.line(index);
    const half = SAMPLE_LENGTH / 2;
    if (/^(?:$|#|%(?![{}])|\/\/|[*!\\] )/.test(text)) continue;
    lines.push(text.length > SAMPLE_LENGTH ? `${text.slice(0, half)} ${text.slice(-half)}` : text);
  }
  sample = withoutProse(lines.join('\n'))
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?[#%/]? ?$/gm, '')
    .trim();
  samples.set(source, sample);
  return sample;
}

const POLYMAKE_CODE =
  /\bnew (?:\w+::)?(?:Polytope|LatticePolytope|Cone|(?:Sparse)?Matrix|PointConfiguration) ?[<(;]|^polytope ?>|^(?:my )?\$\w+ ?= ?[a-z_]{3,}\([^$\\\n]*\);$/m;
const POLYMAKE_JSON =
  /"_type" ?: ?"(?:\w+::|Polytope|Cone)|"polymake" ?:|"(?:INPUT_RAYS|INEQUALITIES|FACETS|CONE_AMBIENT_DIM)" ?:/;
const POLYMAKE_SECTIONS =
  /^_(?:application|type) \w|^(?:POINTS|VERTICES|INEQUALITIES|FACETS|EQUATIONS|(?:INPUT_)?RAYS)\n(?:[-+.\d][-+.\d/e ]*$|\(\d+\) \()/m;
const POLYMAKE_XML = /<(?:object|data)\b[^>]{0,300}(?:type="polytope::|polymake)/;

export function polymakeForm(reader: Reader): 'code' | 'json' | 'sections' | 'xml' | undefined {
  const sample = sampleOf(reader);
  if (sample.startsWith('{')) return POLYMAKE_JSON.test(reader.text) ? 'json' : undefined;
  if (sample.startsWith('<') && POLYMAKE_XML.test(reader.text)) return 'xml';
  if (POLYMAKE_CODE.test(sample)) return 'code';
  // Under a title, the heading is not polymake's.
  return POLYMAKE_SECTIONS.test(sample) && /^(?:_|[A-Z_]+\n)/.test(sample) ? 'sections' : undefined;
}

export const SAGE_ROW = /\bAn? (?:inequality|equation|vertex at|(?:ray|line) in the direction) \(/;
export const SAGE_CONSTRUCTOR = /(?<![\w.])(?:Polyhedron|Cone|LatticePolytope) ?\(/;
const SAGE = anyOf(
  /^sage:|\bpolytopes\.\w+\(|= ?vector\([[(QZ]|\b[mM]atrix\((?:QQ|ZZ|RDF),/,
  SAGE_ROW,
  /(?<![\w.])Polyhedron ?\(\s?(?:vertices|rays|lines|ieqs|eqns|base_ring|ambient_dim|backend) ?=/,
  /(?<![\w.])(?:Polyhedron|Cone|LatticePolytope)\(\s?\[\s?(?:\(|\[[^\]]{0,200}\] ?,|vector)/,
);
/** One list of lists, which MATLAB would have written with semicolons. */
const SAGE_BY_NAME = /(?<![\w.])Polyhedron\(\w+(?:\)|, \w+ ?=)/;
const NESTED = /\[\s?[[(][^[\]()]{0,400}[\])]\s?,\s?[[(]|[=(,] ?\[\[[^[\];]{0,400}\]\]/;

function isSage(reader: Reader): boolean {
  const sample = sampleOf(reader);
  if (SAGE.test(sample)) return true;
  return (
    (SAGE_BY_NAME.test(sample) && NESTED.test(sample)) ||
    (/\.sage$/i.test(reader.options.fileName ?? '') && isCode(reader))
  );
}

/** A dictionary of Python may use double quotes too. */
function isJson(reader: Reader): boolean {
  const sample = sampleOf(reader);
  return /^\{\s*["}]/.test(sample) && !/[:,[] ?(?:(?:None|True|False)\b|\([-\dN]|np\.)/.test(sample);
}

const JULIA_MARK =
  /^ *julia>|^ *using (?:Polyhedra|CDDLib|LazySets|Oscar|LinearAlgebra|JuMP|QHull|GLPK|Plots)\b|\b(?:[hv]rep|HalfSpace|HyperPlane|convexhull)\(|(?<![\w.])polyhedron\(|\b(?:Float64|Int|BigInt)\[|\bRational\{\w+\}[[(]|\bMatrix\{\w+\}\(/m;
const R_MARK =
  /<- ?-?(?:c|t|(?:as\.)?matrix|rep|diag|lp|data\.frame)\((?![^()]{0,80}\) ?[-+<>=])|^ *\[,1\]|\b(?:library|require)\(['"\w]|(?:(?<![<>])=|[(,]) ?-?(?:matrix\((?:data ?= ?)?)?c\( ?[-+.\d"'][^()]{0,400},|\b(?:Rglpk_solve_LP|make[HV]|[rc]bind)\(/m;
const PYTHON_MARK = anyOf(
  /^ *(?:>>> |In ?\[[\d ]*\]: )?(?:import (?:numpy|scipy|cdd|pypoman|polytope|cvxopt|math|matplotlib)\b|from [a-z][\w.]* import )/,
  /\b(?:np|numpy|scipy|cdd|pypoman|cvxopt|solvers)\.\w+[.(]|\bnp\.inf|\b(?:as)?array\(\s?[[(]|\b[mM]atrix\(\s?\[\s?[[(]/,
  /\b(?:milp|HalfspaceIntersection|ConvexHull|compute_polytope_\w+|LinearConstraint)\(|\bFraction\([-\d'"]/,
  /\blinprog ?\([^()]{0,400}\b(?:[Ab]_(?:ub|eq)|bounds|method) ?=/,
);
const MATHEMATICA_MARK =
  /\b(?:ConvexHull(?:Mesh|Region)?|LinearProgramming)\[|(?:^|= ?)\{\s{0,40}\{ ?(?:-? ?[\d.]|-?Sqrt\[)[^{}<>=]{0,400}\}\s?[,}]/m;
const MATLAB_CALL = /\b(?:intlinprog|glpk|l?con2vert|vert2l?con|convhulln?)\(/;
const AMBIGUOUS_CALL = /\blinprog ?\(|\bPolyhedron\(|= ?polytope\(/;

/** The first that fits decides. Names of libraries and prompts come before habits of writing. */
const STRONG_MARKS: readonly (readonly [RegExp, Language])[] = [
  [JULIA_MARK, JULIA],
  [R_MARK, R],
  [PYTHON_MARK, PYTHON],
  [MATHEMATICA_MARK, MATHEMATICA],
  [anyOf(MATLAB_CALL, /^ *octave(?::\d+)?>|\[\w+[, ][\w, ~]{1,80}\] ?= ?linprog/), MATLAB],
];
const EXTENSIONS: Partial<Record<string, Language>> = {
  py: PYTHON,
  m: MATLAB,
  r: R,
  jl: JULIA,
  wl: MATHEMATICA,
};
const PYTHON_HABIT =
  /^ *(?:import [a-z]|>>>|In ?\[[\d ]*\]:)|(?<!['"])\b(?:None|True|False)\b|\[-?[\d.]{1,20}\] ?\* ?\w/m;
/** No Python has a semicolon between brackets. */
const ROW_SEMICOLON = /;[^\n[\]=;]{0,400}\]|\[[^\n[\]=;]{0,400};|\] ?; ?\[[-\d]/;
const PRINTED_ON_ONE_LINE = /\[\[[^[\];]{0,400}\] {0,9}\[/;
const SCIPY_RESULT = /\bprint\((?!')|\w\.(?:fun|success)\b/;
const SCIPY_NAME = /\b(?:[Ab]_ub|bounds|halfspaces) ?=/;
const MATLAB_HABIT =
  /^ *K?>>(?!>)|(?:^|[;\]\d]) {0,40}%|\b(?:eye|ones|zeros|repmat|reshape|vertcat|horzcat|diag|transpose|inf|Inf)\(|[\w\]]'|\.\.\. *$/m;

/** `code` is the text without its prose. */
export function languageOf(reader: Reader, code: string): Language {
  const extension = /\.(\w{1,2})$/.exec(reader.options.fileName ?? '')?.[1].toLowerCase() ?? '';
  const language = STRONG_MARKS.find(([mark]) => mark.test(code))?.[1] ?? EXTENSIONS[extension];
  if (language) return language;
  const hasSemicolons = ROW_SEMICOLON.test(code);
  const isPython = !hasSemicolons && PYTHON_HABIT.test(code);
  const [isNested, isSciPy, solves] = [NESTED, SCIPY_NAME, /\blinprog ?\(/].map((mark) => mark.test(code));
  const fraction = /\d\/\/\d/.exec(code);
  if (fraction) {
    const range = { start: fraction.index + 1, end: fraction.index + 3 };
    if (isPython || isSciPy || solves) reader.fail('ambiguous', range, DOUBLE_SLASH);
    reader.report(
      'note',
      'assumed',
      range,
      '"//" is read as a fraction, as in Julia. In Python it would round down.',
    );
    return JULIA;
  }
  if (isPython || (solves && !hasSemicolons && SCIPY_RESULT.test(code))) return PYTHON;
  const isMatlab = hasSemicolons || MATLAB_HABIT.test(code.replace(/'[\w ]{0,200}'/g, ''));
  if (isNested && !isMatlab && (isSciPy || solves)) return PYTHON;
  const isListOfRows = isNested || PRINTED_ON_ONE_LINE.test(code);
  return AMBIGUOUS_CALL.test(code) || (isMatlab && !isListOfRows) ? MATLAB : PLAIN;
}

const NAME = String.raw`\{? ?['"]?[\p{L}_][\p{L}\d_.]*['"]?`;
const BUILDER = String.raw`(?:eye|ones|zeros|reshape|repmat|vertcat|horzcat|diag|transpose)\(`;
const NUMBERS_ONLY = String.raw`(?:[-+*/\d.,;'()[\] ]|(?<=[\d.])e|inf|nan|None)*`;
/** `A = [`, `A = -2*eye(`, `A =` over printed rows, or a line of nothing but brackets and numbers. */
const OPENS_MATRIX = new RegExp(
  String.raw`(?:^|; ?)${NAME} ?(?::?=|:|<-)\s?[-\d*. (]{0,20}(?:\[(?![^\]\n]{0,200}=)|${BUILDER})|^(?:-?\[${NUMBERS_ONLY}$|(?:A\w*|points|vertices) =$|(?:points|vertices) ?= ?\(\(|\{\s?['"]\w+['"] ?:)`,
  'imu',
);
const CERTAIN = anyOf(
  JULIA_MARK,
  R_MARK,
  PYTHON_MARK,
  MATLAB_CALL,
  AMBIGUOUS_CALL,
  MODELLING_MARK,
  /^A\w{0,4} ?= ?\[[-\d., ]{0,400}[;[]/,
);
const ALGEBRA = /(?<![-=])[<>](?!-)|[≤≥⩽⩾≦≧]|\\[lg]e|^[^=\n[(]*\w ?[-+] ?[\w. *]*=/m;

function isCode(reader: Reader): boolean {
  const sample = sampleOf(reader);
  if (CERTAIN.test(sample)) return true;
  const lines = sample.split('\n').map((line) => line.replace(PROMPT, '').trim());
  const code = lines.join('\n');
  return (OPENS_MATRIX.test(code) || MATHEMATICA_MARK.test(code)) && !ALGEBRA.test(code);
}

/** Data in a programming language. */
export const CODE_MARKS: readonly FormatMark[] = [
  { format: 'polymake', recognizes: (reader) => polymakeForm(reader) !== undefined },
  { format: 'json', recognizes: isJson },
  { format: 'sage', recognizes: isSage },
  { format: 'matrix', recognizes: isCode },
];
