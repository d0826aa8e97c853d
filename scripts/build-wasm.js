// Compiles engine/convert/assembly into a TypeScript module of bytes, so that the engine stays synchronous and
// loads no file of its own.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const MODULES = { BITSETS_BINARY: 'bitsets/index.ts', RAYS_BINARY: 'rays/index.ts' };
const SOURCE = 'engine/convert/assembly';
const TARGET = 'engine/convert/kernel/simd-binary.generated.ts';
const FLAGS =
  '-O3 --enable simd --runtime stub --noAssert --use abort= --disableWarning 201 --outFile out.wasm';

const lines = [`// Generated from ${SOURCE} by scripts/build-wasm.js.`];
for (const [name, entry] of Object.entries(MODULES)) {
  const { error } = await asc.main([`${SOURCE}/${entry}`, ...FLAGS.split(' ')], {
    stderr: process.stderr,
    writeFile: (_name, bytes) =>
      lines.push(`export const ${name} = (): readonly number[] => [${bytes.join(',')}];`),
  });
  if (error) process.exit(1);
}
writeFileSync(TARGET, `${lines.join('\n')}\n`);
