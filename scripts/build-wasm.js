// Compiles engine/convert/assembly into a TypeScript module of bytes, so that the engine stays synchronous and
// loads no file of its own.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const SOURCE = 'engine/convert/assembly/search.ts';
const TARGET = 'engine/convert/kernel/simd-binary.generated.ts';

const flags =
  '-O3 --enable simd --runtime stub --noAssert --use abort= --disableWarning 201 --outFile search.wasm'.split(
    ' ',
  );
const { error } = await asc.main([SOURCE, ...flags], {
  stderr: process.stderr,
  writeFile: (_name, bytes) => {
    const note = `// Generated from ${SOURCE} by scripts/build-wasm.js.`;
    writeFileSync(TARGET, `${note}\nexport const SIMD_BINARY: readonly number[] = [${bytes.join(',')}];\n`);
  },
});
if (error) process.exit(1);
