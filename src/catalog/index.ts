export { type Category, groupByCategory } from './categories.ts';
export { ContentError } from './content-error.ts';
export { type Example, type ExampleFile, loadCatalog, loadExample } from './load.ts';
export * from './paths.ts';
export type { LineRange } from './regions.ts';
