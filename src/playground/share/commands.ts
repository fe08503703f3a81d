import { siteUrl } from '../../site-url.ts';
import { readExample } from '../markup.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { handOver } from './hand-over.ts';
import { encodeLink } from './link-format.ts';

/** Undefined, once the reader has been told why, if there can be no link. */
function linkToFiles({ root, workspace, notices }: Workbench): URL | undefined {
  const link = encodeLink({ output: readExample(root).output, files: workspace.files });
  if ('fragment' in link) return new URL(`#${link.fragment}`, siteUrl('/playground/'));
  notices.say(`No link could be made. ${link.refusal}`);
  return undefined;
}

export async function share(workbench: Workbench): Promise<void> {
  const { notices } = workbench;
  const link = linkToFiles(workbench);
  if (!link) return;
  try {
    await navigator.clipboard.writeText(link.href);
    notices.say('Link copied. It holds the files as they are now.');
  } catch {
    notices.offer(
      'This browser would not allow copying. Copy the link by hand.',
      'Link',
      link.href,
    );
  }
}

export function openInPlayground(workbench: Workbench): void {
  const link = linkToFiles(workbench);
  if (!link) return;
  const { workspace, runner } = workbench;
  // Edits that were held back here must not start by themselves there.
  if (!workspace.edited || runner.asked) handOver(link.hash.slice(1));
  location.assign(link);
}
