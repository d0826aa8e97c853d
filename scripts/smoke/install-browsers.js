// Makes sure that the smoke test has Firefox, WebKit and a display for them, from Debian's packages.
import { spawnSync } from 'node:child_process';

const PROGRAMS = ['firefox-esr', 'WebKitWebDriver', 'xvfb-run', 'dbus-run-session'];
const PACKAGES = 'firefox-esr webkit2gtk-driver xvfb xauth libgl1-mesa-dri libegl1 libgles2 dbus-x11';

const asRoot = process.getuid?.() === 0 ? '' : 'sudo ';
const missing = () =>
  PROGRAMS.filter((name) => spawnSync(`command -v ${name}`, { shell: true }).status !== 0);

if (missing().length > 0) {
  const command = `${asRoot}apt-get update && ${asRoot}env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${PACKAGES}`;
  console.log(`The smoke test needs Firefox and WebKit. Trying: ${command}`);
  spawnSync(command, { stdio: 'inherit', shell: true });
}

if (missing().length > 0) {
  console.error(`Not on PATH: ${missing().join(', ')}. On Debian they come with: ${PACKAGES}`);
  process.exit(1);
}
