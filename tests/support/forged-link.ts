import { deflateRawSync } from 'node:zlib';
import { hashText } from '../../src/playground/drafts/format.ts';

/** A version 1 fragment made as the manual describes, with none of the site's checks. */
export function forgeLink(content: unknown) {
  const json = typeof content === 'string' ? content : JSON.stringify(content);
  return `v1.${deflateRawSync(json).toString('base64url')}.${hashText(json)}`;
}
