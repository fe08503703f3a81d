import { expect, test } from 'vitest';
import { readDiff } from '../../walkthrough/read-diff.ts';
import { Suggestions } from './suggestions.ts';

const main = (lines: string) => [{ name: 'main.ts', text: lines.replaceAll(' ', '\n') }];
const ORIGINAL = main('a b c d e');
const editOf = (diff: string) => readDiff(diff, ORIGINAL, 'here').edit;
const [swap, swapAgain, insert, remove, both] = [
  '-b\n+B',
  '-b\n+β',
  ' c\n+new',
  '-e',
  '-a\n+A\n+AA\n@@\n-d\n+D',
].map(editOf);
const suggestions = new Suggestions(ORIGINAL, [swap, swapAgain, insert, remove, both]);

test.each([
  [swap, 'a b c d e', 'a B c d e'],
  [swap, 'mine A b C d e', 'mine A B C d e'],
  [swap, 'b2 a b c b', 'b2 a B c b'],
  [insert, 'b c d', 'b c new d'],
  [remove, 'mine a b c d e', 'mine a b c d'],
  [both, 'a b mine c d e', 'A AA b mine c D e'],
])('applies and undoes an edit, keeping what the reader wrote (%#)', (edit, before, after) => {
  expect(suggestions.undo(edit, main(before))).toBeUndefined();
  expect(suggestions.apply(edit, main(before))?.files).toEqual(main(after));
  expect(suggestions.undo(edit, main(after))?.files).toEqual(main(before));
});

test.each([
  [swap, main('a mine c d e')],
  [swap, main('a c d e')],
  [swap, [{ name: 'renamed.ts', text: ORIGINAL[0].text }]],
  [insert, main('a b c mine d e')],
  [remove, main('a b c d mine')],
  [both, main('a b c mine e')],
])("neither applies nor undoes over the reader's changes (%#)", (edit, files) => {
  expect(suggestions.apply(edit, files)).toBeUndefined();
  expect(suggestions.undo(edit, files)).toBeUndefined();
});

test('another suggestion for the same line makes way, and the rest stay', () => {
  expect(suggestions.apply(swapAgain, main('mine a B c new d e'))?.files).toEqual(
    main('mine a β c new d e'),
  );
});

test('forcing an edit replaces only the files that it touches', () => {
  const other = { name: 'other.ts', text: 'mine' };
  expect(suggestions.force(swap, [...main('x'), other]).files).toEqual([
    ...main('a B c d e'),
    other,
  ]);
});
