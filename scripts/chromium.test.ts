import { chmodSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { temporaryFolder } from '../tests/support/temporary-folder.ts';
import { ensureChromium, findChromium } from './chromium.ts';

test('prefers the setting, then PATH, then the usual places', () => {
  const names = ['mine', process.platform === 'win32' ? 'chromium.exe' : 'chromium', 'usual'];
  const PATH = temporaryFolder(Object.fromEntries(names.map((name) => [name, ''])));
  const [mine, onPath, usual] = names.map((name) => path.join(PATH, name));
  for (const file of [mine, onPath, usual]) chmodSync(file, 0o755);

  expect(findChromium({ CHROMIUM_PATH: mine, PATH }, [usual])).toBe(mine);
  expect(findChromium({ PATH }, [usual])).toBe(onPath);
  expect(findChromium({}, [usual])).toBe(usual);
  expect(findChromium({}, [])).toBeUndefined();
  expect(() => findChromium({ CHROMIUM_PATH: PATH, PATH })).toThrow('Correct it or unset it');
});

test('tries installers until one works', () => {
  let installed: string | undefined;
  const [failing, spare] = [vi.fn(), vi.fn()];
  expect(ensureChromium(() => installed, [failing, () => (installed = 'here'), spare])).toBe(
    'here',
  );
  expect(failing).toHaveBeenCalledOnce();
  expect(spare).not.toHaveBeenCalled();
});

test('says how to get one when none can be installed', () => {
  expect(() => ensureChromium(() => undefined, [() => {}])).toThrow(
    /apt-get install chromium.*CHROMIUM_PATH/,
  );
});
