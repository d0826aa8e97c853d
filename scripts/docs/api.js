// The exports of engine/index.ts, each with its comment and its declaration as written.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from './pages.js';

const ENGINE = join(ROOT, 'engine');

/** An export goes under the last heading whose folder holds it. */
const SECTIONS = [
  ['Errors and limits', ''],
  ['Numbers', 'numbers/'],
  ['Representations and models', 'model/'],
  ['Reading and writing', 'formats/'],
  ['Conversion', 'convert/'],
  ['Linear and integer programs', 'lp/'],
  ['Analysis', 'analyze/'],
  ['Diagnosis', 'analyze/diagnose/'],
  ['Constructions', 'transform/'],
];

const INTRODUCTION = `Everything here is imported from \`facetry\`. Functions are synchronous, pure, and exact unless they are
given floating point. Rows and variables count from 0. An H row \`b a1 .. ad\` means b + a·x ≥ 0; a V row \`t v1 .. vd\` is the
point v/t, or a ray if t = 0. Empty and unbounded are answers, never errors.`;

function signatureOf(name, node, checker) {
  const typeOf = (typed, type) =>
    typed.type?.getText() ?? checker.typeToString(type, node, ts.TypeFormatFlags.NoTruncation);
  const parameters = node.parameters.map((parameter) => {
    const type = typeOf(parameter, checker.getTypeAtLocation(parameter));
    const unnamed = /Options/.test(type) ? 'options' : 'input';
    const label = ts.isIdentifier(parameter.name) ? parameter.name.text : unnamed;
    const optional = parameter.questionToken || parameter.initializer;
    return `${parameter.dotDotDotToken ? '...' : ''}${label}${optional ? '?' : ''}: ${type}`;
  });
  const generics = node.typeParameters ? `<${node.typeParameters.map((type) => type.getText())}>` : '';
  const result = typeOf(node, checker.getSignatureFromDeclaration(node).getReturnType());
  return `function ${name}${generics}(${parameters.join(', ')}): ${result};`;
}

/** A constant of more lines than this is shown by its type. */
const MAX_VALUE_LINES = 30;

function declarationOf(name, node, checker) {
  if (ts.isFunctionDeclaration(node)) return signatureOf(name, node, checker);
  if (ts.isClassDeclaration(node)) {
    const fields = node.members.filter(ts.isPropertyDeclaration).map((field) => field.getText());
    return `class ${name} ${node.heritageClauses?.[0].getText() ?? ''} {\n${fields.join('\n')}\n}`;
  }
  if (!ts.isVariableDeclaration(node)) return node.getText().replace(/^export /, '');
  if (ts.isArrowFunction(node.initializer)) return signatureOf(name, node.initializer, checker);
  if (node.getText().split('\n').length <= MAX_VALUE_LINES) return `const ${node.getText()};`;
  // Its type is annotated, or follows `satisfies`.
  return `const ${name}: ${(node.type ?? node.initializer.type).getText()};`;
}

/** Indented lines of a comment are formulas and diagrams, which Markdown would reflow. */
function commentOf(symbol, checker) {
  const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const paragraphs = text
    .split('\n\n')
    .map((paragraph) => (/^ {2}/.test(paragraph) ? fenced('text', paragraph) : escaped(paragraph)));
  const tags = symbol.getJsDocTags(checker).map(({ name, text: parts = [] }) => {
    if (name !== 'param') return `- ${name}: ${escaped(ts.displayPartsToString(parts))}`;
    return `- \`${parts[0].text}\`:${escaped(ts.displayPartsToString(parts.slice(1)))}`;
  });
  return [...paragraphs, tags.join('\n')];
}

const fenced = (language, text) => `\`\`\`${language}\n${text}\n\`\`\``;
const escaped = (prose) =>
  prose.replace(/`[^`]*`|[*<]/g, (found) => (found.length > 1 ? found : `\\${found}`));

/** The engine's other types that the declarations of these mention, and those that they mention in turn. */
function supportingTypes(exported, resolve, checker) {
  const found = new Set(exported);
  function visit(node) {
    if (ts.isBlock(node) || ts.isConstTypeReference(node)) return;
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const symbol = resolve(checker.getSymbolAtLocation(node.typeName ?? node.expression));
      const isNamedType = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
      if (isNamedType && !pathOf(symbol).startsWith('..')) found.add(symbol);
    }
    ts.forEachChild(node, visit);
  }
  for (const symbol of found) visit(symbol.declarations[0]);
  return [...found].filter((symbol) => !exported.includes(symbol));
}

const pathOf = (symbol) =>
  relative(ENGINE, symbol.declarations[0].getSourceFile().fileName).replaceAll('\\', '/');

export function apiPage() {
  const entry = join(ENGINE, 'index.ts');
  const options = { allowImportingTsExtensions: true, strict: true, lib: ['lib.es2023.d.ts'], types: [] };
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((alias) => ({ name: alias.name, symbol: resolve(alias) }));

  function entryOf({ name, symbol }) {
    const { declarations } = symbol;
    // The last declaration of an overloaded function is its implementation.
    const shown = declarations.length > 1 ? declarations.filter(({ body }) => !body) : declarations;
    const code = shown.map((node) => declarationOf(name, node, checker)).join('\n');
    return [`### ${name}`, ...commentOf(symbol, checker), fenced('ts', code)];
  }

  const isValue = ({ symbol }) => Boolean(symbol.flags & ts.SymbolFlags.Value);
  const sectionOf = ({ symbol }) => SECTIONS.findLast(([, folder]) => pathOf(symbol).startsWith(folder));
  const sections = SECTIONS.map((section) => ({
    title: section[0],
    items: exported
      .filter((item) => sectionOf(item) === section)
      .sort((a, b) => isValue(b) - isValue(a) || a.name.localeCompare(b.name, 'en')),
  }));
  // Headings that differ only in case get the anchors name, name-1 and so on.
  const anchors = sections.flatMap(({ title, items }) => [{ name: title }, ...items]);
  function linkTo(item) {
    const anchor = item.name.toLowerCase();
    const place = anchors.filter(({ name }) => name.toLowerCase() === anchor).indexOf(item);
    return `[\`${item.name}\`](#${anchor}${place > 0 ? `-${place}` : ''})`;
  }
  const symbols = exported.map(({ symbol }) => symbol);
  const supporting = supportingTypes(symbols, resolve, checker).sort((a, b) =>
    a.name.localeCompare(b.name, 'en'),
  );

  return [
    '# The library',
    INTRODUCTION,
    sections
      .map(({ title, items }) => `- **${title}:** ${items.filter(isValue).map(linkTo).join(', ')}`)
      .join('\n'),
    ...sections.flatMap(({ title, items }) => [`## ${title}`, ...items.flatMap(entryOf)]),
    '## Supporting types',
    'The declarations above mention these, which are not exported by name.',
    ...supporting.flatMap((symbol) => entryOf({ name: symbol.name, symbol })),
  ];
}
