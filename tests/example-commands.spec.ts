import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';

const METADATA = readFileSync('examples/basics/hello-world/example.json');

function run(cwd: string, script: string, ...args: string[]) {
  mkdirSync(cwd, { recursive: true });
  const file = path.resolve(`scripts/${script}.ts`);
  const { status, stdout, stderr } = spawnSync(process.execPath, [file, ...args], { cwd });
  return { status, output: `${stdout}${stderr}` };
}

test('a new example gets a reference and a thumbnail, with no site build', () => {
  const root = test.info().outputPath();
  const folder = path.join(root, 'examples/basics/new');
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'example.json'), METADATA);
  writeFileSync(path.join(folder, 'main.ts'), "console.log('one');");

  const updated = run(root, 'example', 'basics/new', '--update');
  expect(updated.status, updated.output).toBe(0);
  expect(existsSync(/screenshot at (.*)/.exec(updated.output)![1])).toBe(true);
  const reference = path.join(root, 'tests/references/basics/new.txt');
  expect(readFileSync(reference, 'utf8')).toBe('one\n');

  expect(run(root, 'thumbnails').status).toBe(0);
  const thumbnail = readFileSync(path.join(root, 'public/thumbnails/basics/new.webp'));
  expect(thumbnail.toString('ascii', 8, 12)).toBe('WEBP');

  writeFileSync(path.join(folder, 'main.ts'), "console.log('two');\nmistake();");
  const broken = run(root, 'example', 'examples/basics/new/', '--update');
  expect(broken).toEqual({
    status: 1,
    output: expect.stringContaining('main.ts:2 ReferenceError'),
  });
  expect(readFileSync(reference, 'utf8')).toBe('one\n');
});

test('wrong arguments are explained', () => {
  const mistakes = { 'Usage:': [], 'no example "3d/nope"': ['3d/nope'], 'no option': ['--updat'] };
  for (const [message, args] of Object.entries(mistakes)) {
    const output = expect.stringContaining(message);
    expect(run('.', 'example', ...args)).toEqual({ status: 2, output });
  }
});
