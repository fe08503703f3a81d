import path from 'node:path';
import { forEachNamedExample } from './capture/command.ts';
import { tryEdits } from './capture/edits.ts';
import {
  checkReference,
  REFERENCE_SIZE,
  referenceFile,
  writeFile,
  writeReference,
} from './capture/references.ts';

await forEachNamedExample({
  usage: `Usage: npm run example -- <id>… [--update | --edits]
Runs examples headless, reports their errors, takes a screenshot and compares with the reference.
  --update  Write the reference instead of comparing with it.
  --edits   Run each edit that its walkthrough suggests instead.
  --all     Take every example.`,
  flags: ['update', 'edits', 'all'],
  allByDefault: false,

  async handle(example, studio, flags) {
    if (flags.has('edits')) return tryEdits(example, studio);
    const capture = await studio.capture(example, REFERENCE_SIZE);
    const screenshot = path.resolve(`test-results/examples/${example.id}.png`);
    writeFile(screenshot, capture.png);
    process.stdout.write(capture.output);
    console.log(`${example.id}: screenshot at ${screenshot}`);
    if (capture.errors.length > 0) return capture.errors;

    if (flags.has('update')) {
      writeReference(example, capture);
      console.log(`${example.id}: wrote ${referenceFile(example)}`);
      return [];
    }
    const mismatch = checkReference(example, capture);
    if (mismatch) return [mismatch];
    console.log(`${example.id}: matches ${referenceFile(example)}`);
    return [];
  },
});
