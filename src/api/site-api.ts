import { examples } from '../catalog/site-catalog.ts';
import { extractApi } from './extract.ts';
import { importedNames } from './imported-names.ts';

/** The engine's public API, read once for all pages. */
export const api = extractApi(process.cwd());

/** For each example's id, the names that it imports. */
export const importsByExample = new Map(
  examples.map((example) => [example.id, importedNames(example)]),
);
