// npm runs this when it packs Facetry or installs it from git, and the package must then be built. It also
// runs it after installing the dependencies of a checkout, where `npm start` and `npm test` build anyway.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const {
  npm_command: command,
  npm_config_local_prefix: project = '.',
  npm_config_global: global,
} = process.env;
const installsDependencies =
  ['ci', 'install'].includes(command) && global !== 'true' && realpathSync(project) === realpathSync('.');

if (!installsDependencies) {
  // Where and what the outer npm installs must not affect the build's own npm.
  const outer = /^npm_config_(global|location|prefix|local_prefix|omit|dry_run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  // Standard output belongs to `npm pack`, which prints the name of the tarball there.
  const { status } = spawnSync('npm run build', { stdio: ['ignore', 2, 2], shell: true, env });
  process.exit(status ?? 1);
}
