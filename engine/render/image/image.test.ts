import { expect, it, onTestFinished, vi } from 'vitest';
import { AssetServer, Images, mut, World } from '../../index.ts';

const one = { width: 1, height: 1 };

it('fills in how to sample, and gives a blank image no mipmaps', () => {
  const images = new World().resource(mut(Images));
  const added = (init) => images.get(images.add(init));
  const pixels = added({ ...one, data: new Float32Array(4) });
  expect(pixels).toMatchObject({ filter: 'linear', wrap: 'clamp', mipmaps: true });
  expect(added({ ...pixels, wrap: 'mirror' })).toMatchObject({ wrap: 'mirror', data: pixels.data });
  expect(added({ ...one, wrap: 'repeat' }).wrapV).toBe('repeat');
  expect(added({ ...one, wrapV: 'mirror' })).toMatchObject({ wrap: 'clamp', wrapV: 'mirror' });
  expect(added(one).mipmaps).toBe(false);
});

it('keeps its own copy of the pixels', () => {
  const images = new World().resource(mut(Images));
  const data = Uint8Array.of(1, 2, 3, 4);
  const handle = images.add({ ...one, data });
  data.fill(0);
  expect([...images.get(handle).data]).toEqual([1, 2, 3, 4]);
});

it.each([
  [{ width: 0.5, height: 1 }, /at least one whole pixel/],
  [{ ...one, data: [0, 0, 0, 0] }, /Uint8Array of 4 bytes/],
  [{ ...one, data: new Uint16Array(4) }, /Uint8Array of 4 bytes/],
  [{ ...one, layers: 2, data: new Uint8Array(4) }, /of 2 layers needs a Uint8Array of 8 bytes/],
  [{ ...one, layers: 0.5, data: new Uint8Array(2) }, /layers must be a whole number/],
  [{ ...one, layers: 2 }, /A blank image has one layer/],
  [{ ...one, wrap: 'tile' }, /Image.wrap must be one of 'clamp', 'repeat', 'mirror'/],
  [{ ...one, pixels: new Uint8Array(4) }, /no field 'pixels'/],
])('explains a wrong image: %#', (init, message) => {
  expect(() => new World().resource(mut(Images)).add(init)).toThrow(message);
});

it('loads one file as an image for each choice of settings', async () => {
  const header = new TextEncoder().encode('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\n');
  vi.stubGlobal('fetch', async () => new Response(Uint8Array.of(...header, 128, 0, 0, 131)));
  onTestFinished(() => void vi.unstubAllGlobals());
  const world = new World();
  const load = (settings) => world.resource(AssetServer).load(Images, 'sky.hdr', settings);
  const [plain, tiled] = [load(), load({ wrap: 'repeat', mipmaps: false })];
  expect([load({}) === plain, load({ mipmaps: false, wrap: 'repeat' }) === tiled]).toEqual([
    true,
    true,
  ]);
  const images = world.resource(Images);
  await expect
    .poll(() => [plain, tiled].map((handle) => images.get(handle)?.wrap), { timeout: 30_000 })
    .toEqual(['clamp', 'repeat']);
  expect(images.get(plain).data[0]).toBeCloseTo(4, 1);
});
