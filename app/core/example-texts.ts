import type { Example } from '../../examples/catalog.ts';

const TEXTS = import.meta.glob<string>('../../examples/*.{txt,ine,ext}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export function textOf({ file }: Example): string {
  return TEXTS[`../../examples/${file}`].replaceAll('\r\n', '\n');
}
