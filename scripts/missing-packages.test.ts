import { expect, test } from 'vitest';
import { temporaryFolder } from '../tests/support/temporary-folder.ts';
import { missingPackages } from './missing-packages.js';

test('lists what is absent or stale, and native packages for this machine alone', () => {
  const native = { version: '1.0.0', optional: true, os: ['linux'], cpu: ['x64'] };
  const packages = {
    '': { version: '0.1.0' },
    'node_modules/current': { version: '1.0.0' },
    'node_modules/stale': { version: '2.0.0' },
    'node_modules/absent': { version: '1.0.0', dev: true },
    'node_modules/native': native,
    'node_modules/native-musl': { ...native, libc: ['musl'] },
    'node_modules/native-mac': { ...native, os: ['darwin'] },
    'node_modules/fallback': { version: '1.0.0', optional: true },
  };
  const root = temporaryFolder({
    'package-lock.json': JSON.stringify({ packages }),
    'node_modules/current/package.json': '{ "version": "1.0.0" }',
    'node_modules/stale/package.json': '{ "version": "1.0.0" }',
  });
  expect(missingPackages(root, { os: 'linux', cpu: 'x64', libc: 'glibc' })).toEqual([
    'node_modules/stale',
    'node_modules/absent',
    'node_modules/native',
  ]);
});
