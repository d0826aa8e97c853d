export { decode, type DecodedText } from './decode.ts';
export { describeObjective, describeRow } from './describe-row.ts';
export { applyEdits, type Diagnostic, type DiagnosticCode, type Span, type TextEdit } from './diagnostics.ts';
export {
  INPUT_FORMATS,
  ROW_MEANINGS,
  type InputFormat,
  type ParsedDocument,
  type ParseOptions,
  type ParseResult,
} from './document.ts';
export { INPUT_LIMITS } from './limits.ts';
export { parse } from './parse.ts';
export { writePolyhedra, type WriteOptions } from './write/polyhedra.ts';
export { writeSetFamily } from './write/set-family.ts';
export { OUTPUT_FORMATS, write, type OutputFormat } from './write.ts';
export { writeDot } from './write/dot.ts';
