import { readFileSync } from 'node:fs';
import path from 'node:path';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));

function installedVersion(folder) {
  try {
    return readJson(path.join(folder, 'package.json')).version;
  } catch {
    return undefined;
  }
}

function thisMachine() {
  const isMusl =
    process.platform === 'linux' && !process.report.getReport().header.glibcVersionRuntime;
  return { os: process.platform, cpu: process.arch, libc: isMusl ? 'musl' : 'glibc' };
}

/** The packages in the lock file that this machine needs, and lacks or has in another version. */
export function missingPackages(root, machine = thisMachine()) {
  const isNative = ({ os, cpu, libc }) =>
    os?.includes(machine.os) &&
    cpu?.includes(machine.cpu) &&
    (libc?.includes(machine.libc) ?? true);
  return Object.entries(readJson(path.join(root, 'package-lock.json')).packages)
    .filter(([folder, entry]) => folder !== '' && (!entry.optional || isNative(entry)))
    .filter(([folder, entry]) => installedVersion(path.join(root, folder)) !== entry.version)
    .map(([folder]) => folder);
}
