import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Handle } from '../asset/index.ts';
import { mut, World } from '../ecs/index.ts';
import { Images } from '../render/index.ts';
import { packAtlas } from './atlas.ts';
import { deepestCleanLevel, SpriteSheets } from './sheet.ts';
import { packRectangles } from './skyline.ts';

const size = (max) =>
  fc.record({ width: fc.integer({ min: 1, max }), height: fc.integer({ min: 1, max }) });

it('places every rectangle inside the area, and none on another', async () => {
  await fc.assert(
    fc.property(
      fc.array(size(60), { minLength: 1, maxLength: 60, size: 'max' }),
      fc.integer({ min: 1, max: 500 }),
      (sizes, most) => {
        const packing = packRectangles(sizes, most);
        // It may give up only where a plain grid of the largest size would not fit either.
        const cell = Math.max(...sizes.flatMap(({ width, height }) => [width, height]));
        if (!packing) return Math.floor(most / cell) ** 2 < sizes.length;
        const { width, height, places } = packing;
        expect(Math.max(width, height)).toBeLessThanOrEqual(most);
        expect(places).toMatchObject(sizes);
        return places.every(
          (a, at) =>
            a.x >= 0 &&
            a.y >= 0 &&
            a.x + a.width <= width &&
            a.y + a.height <= height &&
            places
              .slice(0, at)
              .every(
                (b) =>
                  a.x >= b.x + b.width ||
                  b.x >= a.x + a.width ||
                  a.y >= b.y + b.height ||
                  b.y >= a.y + a.height,
              ),
        );
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

it('wastes little room on many mixed sizes', async () => {
  const sizes = await fc.sample(size(64), { seed: 1, numRuns: 500, unbiased: true });
  const { width, height } = packRectangles(sizes, 4096);
  const area = sizes.reduce((sum, each) => sum + each.width * each.height, 0);
  expect(area / (width * height)).toBeGreaterThan(0.85);
});

it('copies each image exactly, and repeats its edges over the padding', async () => {
  const picture = size(6).chain(({ width, height }) =>
    fc
      .uint8Array({ minLength: width * height * 4, maxLength: width * height * 4 })
      .map((data) => ({ width, height, data })),
  );
  const world = new World();
  const images = world.resource(mut(Images));
  await fc.assert(
    fc.property(fc.array(picture, { minLength: 1 }), fc.nat(4), (pictures, padding) => {
      const packed = packAtlas(
        images,
        pictures.map((each) => images.add(each)),
        { padding },
      );
      expect(world.resource(mut(SpriteSheets)).add(packed)).toBeInstanceOf(Handle);
      const atlas = images.get(packed.image);
      const texel = ({ data, width }, x, y) =>
        data
          .subarray((y * width + x) * 4)
          .subarray(0, 4)
          .join();
      const clamp = (value, side) => Math.min(Math.max(value, 0), side - 1);
      return pictures.every((source, at) => {
        const frame = packed.frames[at];
        expect([frame.width, frame.height]).toEqual([source.width, source.height]);
        if (padding === 4)
          expect(deepestCleanLevel(frame, padding, atlas)).toBeGreaterThanOrEqual(2);
        for (let y = -padding; y < source.height + padding; y++)
          for (let x = -padding; x < source.width + padding; x++)
            if (
              texel(atlas, frame.x + x, frame.y + y) !==
              texel(source, clamp(x, source.width), clamp(y, source.height))
            )
              return false;
        return true;
      });
    }),
    { seed: 1 },
  );
});

it('keeps pixel art sharp, and explains what it cannot pack', () => {
  const images = new World().resource(mut(Images));
  const dot = (filter) => images.add({ width: 8, height: 8, data: new Uint8Array(256), filter });
  const filterOf = (...sources) => images.get(packAtlas(images, sources).image).filter;
  expect([filterOf(dot('nearest')), filterOf(dot('nearest'), dot('linear'))]).toEqual([
    'nearest',
    'linear',
  ]);

  const [fine, blank] = [dot('linear'), images.add({ width: 2, height: 2 })];
  const { count } = images;
  expect(() => packAtlas(images, [fine, new Handle(Images, 'late.png')])).toThrow(
    /'late.png', which is not loaded/,
  );
  expect(() => packAtlas(images, [fine, blank])).toThrow(/cannot read image 1/);
  expect(() => packAtlas(images, [fine, fine], { maxSize: 31 })).toThrow(
    /cannot fit.*31×31.*Raise maxSize/,
  );
  expect(() => packAtlas(images, [])).toThrow(/at least one handle/);
  expect(() => packAtlas(images, ['a.png'])).toThrow(/item 0/);
  expect(() => packAtlas(images, [fine], { padding: -1 })).toThrow(
    /padding must be a whole number/,
  );
  expect(() => packAtlas(images, [fine], { gap: 1 })).toThrow(/no option 'gap'/);
  expect(images.count).toBe(count);
});
