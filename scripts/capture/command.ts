import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { ContentError, type Example, loadCatalog, loadExample } from '../../src/catalog/index.ts';
import { launchOptions } from '../chromium.ts';
import { openStudio, type Studio } from './studio.ts';

interface Command {
  usage: string;
  flags: string[];
  /** Whether naming no example means all of them. */
  allByDefault: boolean;
  /** Gives what is wrong with the example. */
  handle(example: Example, studio: Studio, flags: Set<string>): Promise<string[]>;
}

function exitWith(message: string): never {
  console.error(message);
  process.exit(2);
}

function findExample(argument: string): Example {
  // Tab completion gives the folder.
  const id = argument.replaceAll('\\', '/').replace(/^(\.\/)?examples\/|\/$/g, '');
  if (/^[\w-]+\/[\w-]+$/.test(id) && existsSync(`examples/${id}`)) return loadExample(id);
  return exitWith(
    `There is no example "${argument}". Name its folder in examples/, as in 3d/scene.`,
  );
}

function readArguments(command: Command): { examples: Example[]; flags: Set<string> } {
  const { values, positionals } = parseArgs({ strict: false });
  const flags = new Set(Object.keys(values));
  if (flags.has('help')) {
    console.log(command.usage);
    process.exit();
  }
  const unknown = [...flags].find((flag) => !command.flags.includes(flag));
  if (unknown) exitWith(`There is no option "${unknown}".\n${command.usage}`);
  const all = flags.has('all') || (command.allByDefault && positionals.length === 0);
  if (!all && positionals.length === 0) exitWith(command.usage);
  try {
    return { examples: all ? loadCatalog() : positionals.map(findExample), flags };
  } catch (error) {
    if (error instanceof ContentError) exitWith(error.message);
    throw error;
  }
}

/** Runs `command` on each example named on the command line, in one browser. */
export async function forEachNamedExample(command: Command): Promise<void> {
  const { examples, flags } = readArguments(command);
  const browser = await chromium.launch(launchOptions({ webgpu: true }));
  let studio: Studio | undefined;
  try {
    studio = await openStudio(browser, { sharesDevice: flags.has('edits') });
    for (const example of examples) {
      const problems = await command.handle(example, studio, flags).catch((error) => [`${error}`]);
      for (const problem of problems) {
        console.error(`${example.id}: ${problem}`);
        process.exitCode = 1;
      }
    }
  } finally {
    await studio?.close();
    await browser.close();
  }
}
