import { expect, it } from 'vitest';
import { CatmullRom, CubicBezier, cubicBezierEase, Ease, Vec2, Vec3 } from '../index.ts';

const steps = Array.from({ length: 1001 }, (_, at) => at / 1000);

it('runs curves over plain numbers', () => {
  const [bezier, spline] = [new CubicBezier(0, 1, 2, 3), new CatmullRom([0, 2, 4])];
  expect([bezier.position(0.5), bezier.velocity(0.5)]).toEqual([1.5, 3]);
  expect([spline.position(0.25), spline.velocity(0), spline.velocity(1)]).toEqual([1, 4, 4]);
  expect(new CatmullRom([0, 0, 16, 0]).position(0.5)).toBe(9);
});

it('refuses points that make no curve', () => {
  expect(() => new CatmullRom([1])).toThrow(/at least 2 points/);
  expect(() => new CatmullRom([Vec2.X, Vec3.X])).toThrow(/point 1 differs/);
  expect(() => new CubicBezier(0, 1, 2)).toThrow(/point 3 is \(undefined\)/);
  expect(() => cubicBezierEase(2, 0, 1, 1)).toThrow(/x1 and x2 from 0 to 1/);
});

it.each(Object.entries(Ease))('%s goes from 0 to 1 without a jump', (_, ease) => {
  expect([-1, 0, 1, 2].map(ease)).toEqual([0, 0, 1, 1]);
  expect(Math.max(...steps.map((t) => Math.abs(ease(t + 1e-9) - ease(t - 1e-9))))).toBeLessThan(
    1e-4,
  );
  expect(Math.max(...steps.map((t) => Math.abs(ease(t + 0.001) - ease(t))))).toBeLessThan(0.05);
});

it('gives the easings their usual shapes', () => {
  expect([Ease.quadIn(0.5), Ease.cubicOut(0.5), Ease.quartInOut(0.25)]).toEqual([
    0.25,
    0.875,
    1 / 32,
  ]);
  expect(Ease.bounceOut(0.5)).toBeCloseTo(0.765625, 9);
  expect(Math.max(...steps.map(Ease.backOut))).toBeCloseTo(1.1, 4);
});

it('eases as CSS does', () => {
  expect(cubicBezierEase(0.25, 0.1, 0.25, 1)(0.5)).toBeCloseTo(0.8024034, 6);
  for (const [x1, y1, x2, y2] of [
    [1, 0, 0, 1],
    [0, 0, 1, 1],
    [0.3, -1, 0.6, 2],
  ]) {
    const curve = new CubicBezier(Vec2.ZERO, new Vec2(x1, y1), new Vec2(x2, y2), Vec2.ONE);
    const ease = cubicBezierEase(x1, y1, x2, y2);
    for (const { x, y } of steps.map((t) => curve.position(t))) expect(ease(x)).toBeCloseTo(y, 6);
  }
});
