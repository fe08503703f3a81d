import path from 'node:path';
import type { Example } from '../../src/catalog/index.ts';
import { editedExamples } from '../../src/walkthrough/suggested-edits.ts';
import { checkReference, REFERENCE_SIZE, writeFile } from './references.ts';
import type { Studio } from './studio.ts';

/** Runs and reports each edit. A later one may show an error, or need input, so only the first can fail. */
export async function tryEdits(example: Example, studio: Studio): Promise<string[]> {
  const problems: string[] = [];
  for (const [index, edited] of editedExamples(example).entries()) {
    const capture = await studio.capture(edited, REFERENCE_SIZE);
    const isChanged = checkReference(example, capture) !== undefined;
    const name = `${example.id}: edit ${index + 1}`;
    console.log(`${name} ${isChanged ? 'changes' : 'does not change'} what it shows`);
    if (example.output === 'canvas') {
      const screenshot = path.resolve(`test-results/examples/${example.id}.edit-${index + 1}.png`);
      writeFile(screenshot, capture.png);
      console.log(`${name}: screenshot at ${screenshot}`);
    }
    process.stdout.write(capture.output);
    if (index > 0) capture.errors.forEach((error) => console.log(`${name}: ${error}`));
    else problems.push(...capture.errors);
    if (index === 0 && !isChanged)
      problems.push('Its first edit must change the picture or output.');
  }
  return problems;
}
