import type { Workbench } from '../workbench/workbench.ts';
import { installedPackages } from './installed.ts';
import type { Packages } from './packages.ts';
import { siteSupplies } from './site-supplies.ts';
import { projectName, projectTree } from './tree.ts';
import { zipProject } from './zip.ts';

/** The browser may not read the file until the reader has chosen where it goes. */
const KEEP_URL_MS = 600_000;

function save(bytes: Uint8Array<ArrayBuffer>, name: string): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/zip' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

/** Saves the files on screen as a project, and says how it went. */
export async function download(workbench: Workbench): Promise<void> {
  const { id, workspace, notices } = workbench;
  const { files } = workspace;
  const name = projectName(id);
  try {
    const installed = await installedPackages.get(workbench)?.();
    const tree = await projectTree({ id, files, installed }, siteSupplies);
    save(zipProject(tree, name), `${name}.zip`);

    const { dependencies }: Packages = JSON.parse(tree.get('package.json') as string);
    const added = Object.keys({ ...dependencies }).filter((name) => name !== 'covey');
    const news = [
      `Unpack ${name}.zip, then: npm install, npm run dev.`,
      added.length > 0 && `That also installs ${added.join(', ')} from npm.`,
      installed && 'Files that were made or changed in the terminal are not in it.',
    ];
    notices.say(news.filter(Boolean).join(' '));
  } catch (error) {
    notices.say(`Nothing was downloaded. ${(error as Error).message}`);
  }
}
