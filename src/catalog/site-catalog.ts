import { groupByCategory } from './categories.ts';
import { type Example, loadCatalog } from './load.ts';

/** The catalog, read once for all pages. The dev server reloads this module after an edit. */
export const examples = loadCatalog();

export const categories = groupByCategory(examples);

export function findExample(id: string): Example {
  const example = examples.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`The site refers to examples/${id}, which is gone. Name another.`);
  return example;
}
