import { z } from 'zod';
import { CATEGORIES } from './categories.ts';
import { ContentError } from './content-error.ts';

/** The form of folder and concept names, which both end up in addresses. */
export const SLUG = /^[a-z0-9]+(-[a-z0-9]+)*$/;

const line = z.string().trim().normalize().regex(/^.+$/);
const distinct = (items: string[]): boolean => new Set(items).size === items.length;

const schema = z.strictObject({
  title: line,
  description: line,
  category: line.refine((id) => CATEGORIES.some((category) => category.id === id)),
  concepts: z.array(line.regex(SLUG)).min(1).refine(distinct),
  keywords: z.array(line),
  order: z.number(),
  output: z.enum(['canvas', 'console']).default('canvas'),
  captureUi: z.boolean().optional(),
  expectedErrors: z.array(line).optional(),
});

/** The contents of an example.json. */
export type Metadata = z.infer<typeof schema>;

const EXPECTED: Record<keyof Metadata, string> = {
  title: 'one line of text, such as "A moving sprite"',
  description: 'one line of text that says what the example shows',
  category: `one of ${CATEGORIES.map(({ id }) => id).join(', ')} (add others in src/catalog/categories.ts)`,
  concepts: 'a list of one or more different lower-case names, such as ["change-detection"]',
  keywords: 'a list of search words, such as ["texture", "picture"]',
  order: 'a number, which places the example within its category',
  output: '"canvas" or "console"',
  captureUi: 'true, to show its UI in its reference image and thumbnail',
  expectedErrors: 'a list of the errors that the example is meant to log, each one whole line',
};

/** Parses and checks the text of an example.json. */
export function parseMetadata(text: string, file: string): Metadata {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const reason = (error as SyntaxError).message.replace(/\s+/g, ' ');
    throw new ContentError([`${file}: this is not valid JSON (${reason}). Correct the syntax.`]);
  }

  const result = schema.safeParse(json);
  if (result.success) return result.data;

  const fields = Object.keys(EXPECTED).join(', ');
  const problems = result.error.issues.map((issue) => {
    if (issue.code === 'unrecognized_keys') {
      return `${file}: unknown field "${issue.keys.join('", "')}". Use only ${fields}.`;
    }
    if (issue.path.length === 0) return `${file}: write one object with the fields ${fields}.`;
    const field = issue.path[0] as keyof Metadata;
    const value = JSON.stringify((json as Record<string, unknown>)[field]) ?? 'missing';
    return `${file}: "${field}" is ${value}. Set it to ${EXPECTED[field]}.`;
  });
  throw new ContentError([...new Set(problems)]);
}
