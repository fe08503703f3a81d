import { writeFileSync } from 'node:fs';
import { ContentError, loadCatalog } from '../src/catalog/index.ts';
import { staleReadmes } from '../src/catalog/readmes.ts';

try {
  for (const { file, text } of staleReadmes(loadCatalog(), process.cwd())) {
    writeFileSync(file, text);
    console.log(`Wrote ${file}`);
  }
} catch (error) {
  if (!(error instanceof ContentError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
