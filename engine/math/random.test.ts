import { expect, it } from 'vitest';
import { Random } from './index.ts';

it('keeps its sequence', () => {
  const random = new Random(7);
  expect([random.next(), random.next(), random.range(-5, 5)]).toEqual([
    0.512871056329459, 0.2737251468934119, 2.6223969436250627,
  ]);
});

const sixth = (share) => Math.floor(share * 6);

it.each([
  ['int', (random) => random.int(-2, 4), [-2, -1, 0, 1, 2, 3]],
  ['pick', (random) => random.pick('abc'), [...'abc']],
  [
    'shuffle',
    (random) => random.shuffle(Object.freeze([...'abc'])).join(''),
    ['abc', 'acb', 'bac', 'bca', 'cab', 'cba'],
  ],
  ['dir2', (random) => Math.floor((random.dir2().angle() / Math.PI + 1) * 8) % 4, [0, 1, 2, 3]],
  // Slices of a sphere that are equally thick have equal areas.
  ...[...'xyz'].map((axis) => [
    `dir3 along ${axis}`,
    (random) => sixth((random.dir3()[axis] + 1) / 2),
    [0, 1, 2, 3, 4, 5],
  ]),
])('spreads %s evenly', (_, draw, outcomes) => {
  const random = new Random(1);
  const draws = Array.from({ length: 3000 * outcomes.length }, () => draw(random));
  expect(new Set(draws)).toEqual(new Set(outcomes));
  for (const outcome of outcomes)
    expect(Math.abs(draws.filter((drawn) => drawn === outcome).length - 3000)).toBeLessThan(180);
});

it('takes chances', () => {
  const random = new Random(1);
  const share = (probability) =>
    Array.from({ length: 10_000 }).filter(() => random.chance(probability)).length / 10_000;
  expect([0, 0.2, 1].map(share)).toEqual([0, expect.closeTo(0.2, 1.5), 1]);
});

it('refuses to choose from nothing', () => {
  expect(() => new Random().pick([])).toThrow(/at least one item/);
  expect(() => new Random().int(3, 3)).toThrow(/min below max/);
  expect(() => new Random().int(0, 1.5)).toThrow(/whole numbers/);
});
