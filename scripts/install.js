// Runs before the other npm scripts, on the machine's own Node and perhaps with no node_modules.
// So it is plain JavaScript that needs only Node 20.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { missingPackages } from './missing-packages.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const ownNode = path.join(
  root,
  'node_modules/node/bin',
  process.platform === 'win32' ? 'node.exe' : 'node',
);

function fail(message) {
  console.error(message);
  process.exit(1);
}

function npm(node, ...args) {
  const cli = process.env.npm_execpath;
  if (!cli) fail('Run this through npm, as in "npm start".');
  // The site is built from dev dependencies, which NODE_ENV=production would leave out.
  const flags = ['--include=dev', '--include=optional', '--no-audit', '--no-fund'];
  // Packages warn that they want a newer Node than the machine's; they run on the one we install.
  const { status } = spawnSync(node, [cli, ...args, ...flags, '--loglevel=error'], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) fail(`"npm ${args[0]}" failed. Mend what it reports above, then try again.`);
}

if (!existsSync(ownNode) || missingPackages(root).length > 0) {
  console.log('Installing dependencies.');
  npm(process.env.npm_node_execpath ?? process.execPath, 'ci');
  if (!existsSync(ownNode)) {
    fail(
      'The "node" package did not install its program, probably because npm is set to ignore ' +
        'install scripts. Run "npm rebuild node --ignore-scripts=false", then try again.',
    );
  }
  // npm skips native packages that want a newer Node than it runs on, so ask again from ours.
  if (missingPackages(root).length > 0) npm(ownNode, 'install', '--no-save');
}
