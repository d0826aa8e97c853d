// The browser tests often wait for the page, so the other suites run beside them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const LANES = ['npm run test:browser', 'npm run test:unit && npm run test:scripts'];

const passed = await Promise.all(
  LANES.map(async (command) => {
    const [status] = await once(spawn(command, { stdio: 'inherit', shell: true }), 'exit');
    return status === 0;
  }),
);
for (const command of LANES.filter((_, lane) => !passed[lane])) console.error(`Failed: ${command}`);
process.exitCode = passed.every(Boolean) ? 0 : 1;
