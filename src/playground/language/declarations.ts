import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import {
  type Declarations,
  ENGINE_ENTRIES,
  ENGINE_FOLDER,
  LIB_FOLDER,
  LIBS,
  WEBGPU_TYPES,
} from './project.ts';

export function readInstalled(file: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(file), 'utf8');
}

/** All that a program is checked against. `engine` is the built engine's files, by their path. */
export function gatherDeclarations(engine: Record<string, string>): Declarations {
  const files: Declarations = {
    [WEBGPU_TYPES]: readInstalled('@webgpu/types/dist/index.d.ts'),
    [`${ENGINE_FOLDER}package.json`]: JSON.stringify({ name: 'covey', exports: ENGINE_ENTRIES }),
  };
  const libs = new Set(LIBS);
  for (const lib of libs) {
    const text = (files[LIB_FOLDER + lib] = readInstalled(`typescript/lib/${lib}`));
    for (const [, name] of text.matchAll(/<reference lib="(.+?)"/g)) libs.add(`lib.${name}.d.ts`);
  }
  for (const [path, text] of Object.entries(engine)) {
    if (path.endsWith('.d.ts')) files[ENGINE_FOLDER + path] = text;
  }
  return files;
}
