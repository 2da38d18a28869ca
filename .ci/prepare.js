// npm's `prepare` step: builds the app for `npm pack` and for an install from a git URL.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { _PACOTE_NO_PREPARE_: cloned, INIT_CWD, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
const isHere = (path) => existsSync(path) && realpathSync(path) === realpathSync('.');

// For a git URL, npm runs `npm install` in a temporary clone and then packs it. Both call this script; the second builds.
if (cloned && isHere(INIT_CWD)) {
  // npm 11 hands --global down to the first, which puts a link to the clone where the package is about to be unpacked.
  // The package would be deleted with the clone.
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (isHere(place)) {
    unlinkSync(place);
    mkdirSync(place);
  }
} else execSync('npm run build --global=false --location=project', { stdio: 'inherit' });
