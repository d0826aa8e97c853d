import { expect, test } from 'vitest';
import { parse } from '../../../../engine/formats/parse.ts';
import { FORMS } from './forms.ts';

test.each(FORMS)('the sample of $title is read as $format without remark', ({ sample, format }) => {
  expect(parse(sample)).toMatchObject({ ok: true, document: { format }, diagnostics: [] });
});
