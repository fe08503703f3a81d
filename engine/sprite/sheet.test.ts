import { expect, it } from 'vitest';
import { Handle } from '../asset/index.ts';
import { mut, World } from '../ecs/index.ts';
import { Vec2 } from '../math/index.ts';
import { Images } from '../render/index.ts';
import { Sprite } from './components.ts';
import { spriteCovers } from './covers.ts';
import { deepestCleanLevel, framesOf, SpriteSheets } from './sheet.ts';

const image = new Handle(Images, 'loading.png');
const sheets = new World().resource(mut(SpriteSheets));
const sheetOf = (init) => sheets.get(sheets.add({ image, ...init }));

it('cuts a grid row by row, once the size of its image is known', () => {
  const sheet = sheetOf({ columns: 3, rows: 2, gap: 1, margin: 2 });
  expect(sheetOf(sheet).frameCount).toBe(6);
  const { frames, problem } = framesOf(sheet, { width: 36, height: 15 });
  expect([frames[0], frames[5], problem]).toEqual([
    { x: 2, y: 2, width: 10, height: 5 },
    { x: 24, y: 8, width: 10, height: 5 },
    undefined,
  ]);
  expect(framesOf(sheet, { width: 37, height: 15 }).problem).toMatch(
    /do not divide into 3 columns/,
  );
});

it('cuts a frame that is too large down to the image, and says so', () => {
  const sheet = sheetOf({ frames: [{ x: 4, y: 0, width: 8, height: 2 }] });
  expect(framesOf(sheet, { width: 8, height: 8 })).toEqual({
    frames: [{ x: 4, y: 0, width: 4, height: 2 }],
    problem: expect.stringMatching(/frame 0 reaches beyond/),
  });
});

it.each([
  [{ image: 'a.png' }, /a handle from Images/],
  [{ cols: 2 }, /no 'cols'/],
  [{ columns: 0 }, /columns must be a whole number from 1/],
  [{ gap: 0.5 }, /gap must be a whole number from 0/],
  [{ columns: 1e6, rows: 1e6 }, /frames at most/],
  [{ frames: [] }, /at least one/],
  [{ frames: [{ x: 0, y: 0, w: 1, h: 1 }] }, /frames\[0\].width/],
  [{ frames: [{ x: 0, y: 0, width: 1, height: 1 }], rows: 2 }, /Leave out 'rows'/],
])('refuses the sheet %j', (init, message) => {
  expect(() => sheetOf(init)).toThrow(message);
});

it('allows only the mip levels whose texels stay within a frame and its padding', () => {
  const level = (x, width, padding = 0, side = 64) =>
    deepestCleanLevel({ x, y: 0, width, height: 64 }, padding, { width: side, height: 64 });
  expect([level(0, 64), level(16, 16), level(16, 12), level(17, 16)]).toEqual([6, 4, 2, 0]);
  expect([level(17, 13, 3), level(16, 16, 0, 66)]).toEqual([4, 1]);
});

it('finds the solid texels of a sprite, through its frame, size, anchor and flips', () => {
  const world = new World();
  const images = world.resource(mut(Images));
  const late = new Handle(Images, 'late.png');
  const sheet = world.resource(mut(SpriteSheets)).add({ image: late, columns: 2 });
  const quarters = (init) => {
    const entity = world.spawn(Sprite({ sheet, frame: 1, ...init }));
    return [
      [-0.5, 0.5],
      [0.5, 0.5],
      [-0.5, -0.5],
      [0.5, -0.5],
    ]
      .map(([x, y]) => +spriteCovers(world, entity, x, y))
      .join('');
  };
  expect(quarters({})).toBe('0000');
  const alphas = [255, 255, 255, 10, 255, 255, 0, 0];
  images.set(late, {
    width: 4,
    height: 2,
    data: Uint8Array.from(alphas.flatMap((a) => [9, 9, 9, a])),
  });
  expect([quarters({}), quarters({ frame: 0 }), quarters({ frame: 7 })]).toEqual([
    '1000',
    '1111',
    '1000',
  ]);
  expect([quarters({ flipX: true }), quarters({ flipY: true })]).toEqual(['0100', '0010']);
  expect(quarters({ frame: 0, anchor: new Vec2(-0.5, 0.5) })).toBe('0001');
  expect(quarters({ frame: 0, size: new Vec2(0.8, 0) })).toBe('0000');
  expect(quarters({ sheet: undefined, size: new Vec2(2, 2) })).toBe('1111');
  expect(quarters({ sheet: undefined, image: images.add({ width: 2, height: 2 }) })).toBe('1111');
  expect(spriteCovers(world, world.spawn(), 0, 0)).toBe(false);
});
