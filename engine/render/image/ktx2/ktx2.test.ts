import * as vulkan from 'ktx-parse';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ktx2 } from '../../../../tests/support/ktx2.ts';
import { AssetServer, Images, mut, Random, World } from '../../../index.ts';
import { fileFormat } from './formats.ts';
import { readKtx2 } from './ktx2.ts';

const zeros = (length) => Array(length).fill(0);
const read = (options, warn = expect.unreachable) => readKtx2(ktx2(options), warn);
const bytesOf = ({ data }) => data.texels.levels.map((level) => [...level]);

it("gives each of Vulkan's block formats its name and size in WebGPU", () => {
  const names = Object.keys(vulkan).filter((name) => /^VK_FORMAT_.*_BLOCK$/.test(name));
  expect(names).toHaveLength(54);
  for (const name of names) {
    const expected = name
      .slice('VK_FORMAT_'.length, -'_BLOCK'.length)
      .replace(/^BC([1237])(_RGBA?)?/, 'BC$1_RGBA')
      .replace(/^BC(4|5|6H)/, (all, n) => `${all}_${{ 4: 'R', 5: 'RG', '6H': 'RGB' }[n]}`)
      .replace(/R8G8B8(A.)?_/, (_, alpha) => (alpha === 'A8' ? 'RGBA8' : `RGB8${alpha ?? ''}`))
      .replace(/R11(G11)?_/, (_, green) => (green ? 'RG11' : 'R11'))
      .replace('SRGB', 'UNORM_SRGB')
      .replace('SFLOAT', 'FLOAT');
    expect(fileFormat(vulkan[name]), name).toMatchObject({
      name: expected.toLowerCase().replaceAll('_', '-'),
      blockBytes: /BC[14]|B8_|A1_|_R11_/.test(name) ? 8 : 16,
      block: /(\d+)x(\d+)/.exec(name)?.slice(1).map(Number) ?? [4, 4],
    });
  }
});

it.each([0, 2, 3])('keeps each level as it is, under supercompression %i', async (scheme) => {
  const random = new Random(1);
  // The first level is several blocks of Zstandard, some of noise and some that repeat.
  const levels = [256 * 128, 128 * 64].map((texels) =>
    Array.from({ length: texels * 12 }, (_, at) => (at < 200_000 ? random.int(0, 255) : at % 7)),
  );
  const image = await read({ width: 256, height: 128, layers: 3, levels, scheme });
  expect(image).toMatchObject({ width: 256, height: 128, layers: 3, mipmaps: true });
  expect(image.data).toMatchObject({ format: 'rgba8unorm-srgb', levels: 2, byteLength: 491_520 });
  expect(bytesOf(image).join() === levels.join()).toBe(true);
});

it('counts faces as layers, and a level smaller than a block as a whole one', async () => {
  const levels = [zeros(12 * 4 * 16), zeros(12 * 16), zeros(12 * 16), zeros(12 * 16)];
  const image = await read({ format: 146, width: 8, faces: 6, layers: 2, levels });
  expect(image).toMatchObject({ layers: 12, data: { levels: 4 } });
});

it('has mipmaps made only for a file that asks', async () => {
  const images = await Promise.all([read({}), read({ levelCount: 0 })]);
  expect(images.map(({ mipmaps }) => mipmaps)).toEqual([false, true]);
});

it.each([
  [{ format: 9 }, [1], 'r8unorm', [1]],
  [{ format: 15 }, [1], 'rgba8unorm-srgb', [1, 0, 0, 255]],
  [{ format: 22 }, [1, 2], 'rgba8unorm-srgb', [1, 2, 0, 255]],
  [{ format: 23 }, [1, 2, 3], 'rgba8unorm', [1, 2, 3, 255]],
  [{ format: 16, keys: { KTXswizzle: 'rrrg' } }, [1, 2], 'rgba8unorm', [1, 1, 1, 2]],
])(
  'widens only the bytes that WebGPU has no format for: %j',
  async (file, texel, format, result) => {
    const image = await read({ ...file, levels: [texel] });
    expect([image.data.format, bytesOf(image)]).toEqual([format, [result]]);
  },
);

it('warns of a swizzle or an orientation that it cannot follow', async () => {
  const warn = vi.fn();
  const keys = { KTXswizzle: 'rrr1', KTXorientation: 'ru' };
  await read({ format: 139, width: 4, levels: [zeros(8)], keys }, warn);
  expect(warn.mock.calls.join()).toMatch(/'rrr1' is ignored.*flipped \('ru'\)/);
});

it.each([
  [{ format: 0, colorModel: 163, scheme: 1 }, /Basis Universal \(ETC1S\).*Convert it/],
  [{ format: 0, colorModel: 166 }, /Basis Universal \(UASTC\)/],
  [{ format: 41 }, /does not read VkFormat 41. Encode it as/],
  [{ format: 185 }, /does not read VkFormat 185/],
  [{ depth: 4 }, /3D texture.*slices as layers/],
  [{ width: 0 }, /its width is 0/],
  [{ width: 8193, height: 1 }, /8193×1, but a side can be 8192 at most/],
  [{ layers: 43, faces: 6 }, /258 layers, but an image can have 256/],
  [{ width: 8192, layers: 5, scheme: 2 }, /1280 MiB, but can take 1024 MiB/],
  [{ width: 2, height: 1, faces: 6 }, /six square ones/],
  [{ levels: [zeros(4), zeros(4)] }, /2 mip levels, which is too many for 1×1/],
  [{ format: 166, width: 512 }, /whole blocks of 6×6. Resize it to 516×516/],
  [{ width: 2 }, /level 0 has 4 bytes, and needs 16/],
  [{ scheme: 9 }, /supercompression scheme 9/],
  [{ levelCount: 2 ** 31 }, /damaged/],
])('explains a file that it cannot use: %j', (file, message) =>
  expect(read(file)).rejects.toThrow(message),
);

it('notices a cut at any byte, even inside a larger buffer', async () => {
  const whole = new Uint8Array(ktx2({ width: 2, levels: [zeros(16), zeros(4)] }));
  for (let length = 12; length < whole.length; length++) {
    await expect(readKtx2(whole.subarray(0, length), vi.fn())).rejects.toThrow(
      `ends after ${length} bytes`,
    );
  }
});

it.each([2, 3])('notices damage under supercompression %i', async (scheme) => {
  const file = ktx2({ width: 4, levels: [zeros(64)], scheme });
  file.fill(255, file.length - 10);
  await expect(readKtx2(file, vi.fn())).rejects.toThrow(/level 0 cannot be decompressed/);
});

it('is known by its signature, takes settings, and names its path when it fails', async () => {
  const files = { 'a.bin': ktx2({ levelCount: 0 }), 'b.ktx2': ktx2({ depth: 2 }) };
  vi.stubGlobal('fetch', async (path) => new Response(files[path]));
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => (vi.unstubAllGlobals(), logged.mockRestore()));
  const world = new World();
  const [assets, images] = [world.resource(AssetServer), world.resource(mut(Images))];
  const handles = Object.keys(files).map((path) =>
    assets.load(Images, path, { wrap: 'repeat', mipmaps: false }),
  );
  await expect
    .poll(() => handles.map((handle) => assets.state(handle)), { timeout: 30_000 })
    .toEqual(['loaded', 'failed']);
  expect(logged.mock.calls.join()).toMatch(/b.ktx2.*3D texture/);
  const image = images.get(handles[0]);
  expect(image).toMatchObject({ wrap: 'repeat', mipmaps: false });
  expect(images.get(images.add({ ...image, wrap: 'mirror' })).data).toBe(image.data);
  expect(() => images.add({ ...image, width: 2 })).toThrow(/packed pixels of 1×1×1/);
});
