import { expect, test } from 'vitest';
import { sampleExample } from '../../tests/support/sample-content.ts';
import { temporaryFolder } from '../../tests/support/temporary-folder.ts';
import { loadExample } from '../catalog/index.ts';
import { excerptText, findRegions } from './find-regions.ts';

test("gives the editor's line numbers, and each region's code at the margin", () => {
  const example = loadExample('3d/cube', temporaryFolder(sampleExample('3d/cube')));
  const found = findRegions(example, { region: 'cube setup' }, 'a.mdx');
  expect(found.lines).toBe('main.ts:4-4 main.ts:3-5');
  expect(excerptText(found)).toBe("spawn('café');\n\nfunction setup() {\n  spawn('café');\n}");
});
