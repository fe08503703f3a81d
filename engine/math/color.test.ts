import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Color } from './index.ts';

const SPACES = ['linear', 'srgb', 'hsl', 'oklab', 'oklch'];
const channels = fc.integer({ min: 0, max: 255 }).map((byte) => byte / 255);
const colors = fc
  .tuple(channels, channels, channels, channels.filter(Boolean))
  .map((rgba) => Color.srgb(...rgba));
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const [red, lime, blue] = ['#f00', '#0f0', '#00f'].map(Color.hex);

it('matches the values that CSS gives', () => {
  expect(red.toOklab()).toEqual(close([0.62796, 0.22486, 0.12585, 1], 4));
  expect(lime.toOklab()).toEqual(close([0.86644, -0.23389, 0.1795, 1], 4));
  expect(blue.toOklch()).toEqual(close([0.452, 0.313, 264.052, 1], 3));
  expect(Color.WHITE.toOklch()).toEqual([expect.closeTo(1, 6), 0, 0, 1]);
  expect(Color.hex('#663399').toHsl()).toEqual(close([270, 0.5, 0.4, 1], 9));
  expect(Object.values(Color.hsl(200, 0.6, 0.4))).toEqual(
    close([0.021980947079887, 0.195994179301488, 0.367246468210183, 1], 12),
  );
});

it('survives a trip through every space, and a mix starts and ends on its colours', async () => {
  const property = fc.property(colors, colors, (a, b) => {
    const trips = [
      Color.srgb(...a.toSrgb()),
      Color.hsl(...a.toHsl()),
      Color.oklab(...a.toOklab()),
      Color.oklch(...a.toOklch()),
      ...SPACES.flatMap((space) => [a.mix(b, 0, space), b.mix(a, 1, space), b.mix(a, 2, space)]),
    ];
    for (const trip of trips) expect(Object.values(trip)).toEqual(close(Object.values(a), 5));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

it('mixes in the space asked for, OKLab by default', () => {
  expect(SPACES.map((space) => Color.BLACK.mix(Color.WHITE, 0.5001, space).toHex())).toEqual([
    '#bcbcbc',
    '#808080',
    '#808080',
    '#636363',
    '#636363',
  ]);
  expect(red.mix(blue, 0.5).toHex()).toBe('#8c53a2');
  expect(() => red.mix(blue, 0.5, 'rgb')).toThrow(/'rgb' is not a colour space.*oklch/);
});

it('takes hue the short way, and lends it to a grey', () => {
  expect([red.mix(blue, 0.5, 'hsl').toHex(), blue.mix(red, 0.5, 'hsl').toHex()]).toEqual([
    '#ff00ff',
    '#ff00ff',
  ]);
  expect(
    Color.oklch(0.7, 0.1, 350)
      .mix(Color.oklch(0.7, 0.1, 30), 0.5, 'oklch')
      .toOklch()[2],
  ).toBeCloseTo(10, 3);
  for (const grey of [Color.BLACK, Color.WHITE, Color.hex('#888'), Color.oklab(1, 0, 0)]) {
    expect(grey.mix(blue, 0.5, 'hsl').toHsl()[0]).toBeCloseTo(240, 3);
    expect(blue.mix(grey, 0.5, 'oklch').toOklch()[2]).toBeCloseTo(264.052, 2);
  }
});

it.each(SPACES)('fades out in %s without darkening', (space) => {
  expect(lime.mix(Color.TRANSPARENT, 0.5, space).toHex()).toBe('#00ff0080');
  expect(lime.mix(Color.TRANSPARENT, 1, space).toHex()).toBe('#00000000');
});
