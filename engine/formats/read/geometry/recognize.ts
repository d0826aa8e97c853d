import { BEGIN, SIZE_LINE } from '../polyhedra-marks.ts';
import type { FormatMark, Reader } from '../reader.ts';
import { lastLine } from './code-lines.ts';
import { isOldType } from './normaliz-types.ts';
import { isMesh } from './off.ts';
import { isPanda } from './panda-sections.ts';
import { isTable } from './table-marks.ts';

const POLYHEDRA_MARK = /^[ \t]*(?:[HV]-representation[ \t]*$|\*lrs:)/im;
const PORTA_SECTION = /^[ \t]*(?:INEQUALITIES|CONV|CONE)_SECTION\b/im;

function isNormaliz(reader: Reader): boolean {
  if (/(?:^|\*\/)[ \t]*amb_space(?:\s+(?:\d|auto)|[ \t]*$)/m.test(reader.text)) return true;
  return /^\s*\d+\s+\d+\s/.test(reader.text) && isOldType(lastLine(reader).text);
}

/** The files of programs for polyhedra. */
export const GEOMETRY_MARKS: readonly FormatMark[] = [
  { format: 'polyhedra', recognizes: ({ text }) => text.search(BEGIN) >= 0 },
  { format: 'normaliz', recognizes: isNormaliz },
  { format: 'panda', recognizes: isPanda },
  {
    format: 'porta',
    recognizes: ({ text }) => PORTA_SECTION.test(text) || /^[ \t]*DIM *= *\d+[ \t]*$/m.test(text),
  },
  { format: 'polyhedra', recognizes: ({ text }) => SIZE_LINE.test(text) || POLYHEDRA_MARK.test(text) },
  { format: 'off', recognizes: isMesh },
  { format: 'table', recognizes: isTable },
];
