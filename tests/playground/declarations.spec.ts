import { globSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import ts from 'typescript';
import { loadCatalog } from '../../src/catalog/index.ts';
import { LanguageService } from '../../src/playground/language/service.ts';

const read = (file: string) => readFileSync(file, 'utf8');

test("the site's declarations fit every example and starter, and offer only public names", () => {
  const [shipped] = globSync('dist/site/_astro/declarations.*.json');
  const service = new LanguageService(ts, JSON.parse(read(shipped)));
  const starters = globSync('src/playground/starters/*/*').map((name) => ({
    name,
    text: read(name),
  }));
  const examples = loadCatalog().flatMap(({ id, files }) =>
    files.map(({ name, text }) => ({ name: `${id}/${name}`, text })),
  );
  expect(starters.length).toBeGreaterThanOrEqual(3);
  expect(examples.length).toBeGreaterThan(100);
  service.setFiles([...starters, ...examples]);
  expect(service.problems()).toEqual([]);

  service.setFiles([{ name: 'main.ts', text: "import 'covey/ecs'; s" }]);
  const imports = service
    .suggestions({ file: 'main.ts', offset: 21 })
    .filter(({ needsImport }) => needsImport);
  expect(imports.map(({ name }) => name)).toEqual(expect.arrayContaining(['Sprite', 'system']));
  expect(imports.filter(({ module }) => module !== 'covey' && module !== 'covey/ecs')).toEqual([]);
});
