import type { Read, Reader, Reading } from '../reader.ts';
import { readJson } from './json.ts';
import { POLYMAKE, SAGE } from './languages.ts';
import { refuseModellingCode } from './modelling.ts';
import { readPolymakeJson, readPolymakeSections } from './polymake-files.ts';
import { readCode } from './read-code.ts';
import { languageOf, polymakeForm, SAGE_CONSTRUCTOR, SAGE_ROW, withoutProse } from './recognize.ts';
import { readSageRows } from './sage-rows.ts';
import { attempt, Refusal } from './values.ts';

function readMatrix(reader: Reader): Reading {
  const code = withoutProse(reader.text);
  refuseModellingCode(reader, code);
  return readCode(reader, languageOf(reader, code));
}

function readSage(reader: Reader): Reading {
  const code = withoutProse(reader.text);
  if (SAGE_ROW.test(code) && !SAGE_CONSTRUCTOR.test(code)) return readSageRows(reader);
  refuseModellingCode(reader, code);
  return readCode(reader, SAGE);
}

function readPolymake(reader: Reader): Reading {
  const form =
    polymakeForm(reader) ??
    (/^\s*\{/.test(reader.text) ? 'json' : /\$\w/.test(reader.text) ? 'code' : 'sections');
  if (form === 'xml') {
    const message = `polymake's XML files are not read. Load this one in polymake 4 and save it again, which writes JSON.`;
    reader.fail('unsupported', reader.line(0), message);
  }
  if (form === 'code') return readCode(reader, POLYMAKE);
  return form === 'json' ? readPolymakeJson(reader) : readPolymakeSections(reader);
}

/** A refusal that reaches the top is one that the model needed. */
function reporting(read: Read): Read {
  return (reader) => {
    const result = attempt(() => read(reader));
    return result instanceof Refusal ? reader.fail(result.code, result, result.message) : result;
  };
}

export const CODE_READERS = {
  polymake: reporting(readPolymake),
  json: reporting(readJson),
  sage: reporting(readSage),
  matrix: reporting(readMatrix),
};
