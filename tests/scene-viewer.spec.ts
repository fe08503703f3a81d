import { existsSync, readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { PNG } from 'pngjs';
import { expect, type PlaygroundPage } from './playground/playground-page.ts';
import { test } from './playground/slow-screen.ts';

const SAMPLES = resolve(import.meta.dirname, '../../shared/gltf');
const COLORS = { red: [1, 0, 0], green: [0, 1, 0], blue: [0, 0, 1] };
/** Together these scales are more than a 32-bit float holds. */
const VAST = [
  { mesh: 0, scale: [1e30, 1e30, 1e30] },
  { children: [0], scale: [1e30, 1e30, 1e30] },
];

// The smaller the stage, the less there is to shade.
test.use({ viewport: { width: 400, height: 800 } });

interface Square {
  color: keyof typeof COLORS;
  size?: number;
  /** The name of its side file. By default it needs none. */
  uri?: string;
  node?: object;
  rest?: object;
  attributes?: object;
}

/** Six corners, their weights, two times, two places and, last, the corners' joints. */
function bufferOf(size: number) {
  const corners = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0].map((n) => n * size);
  const weights = Array.from({ length: 24 }, (_, at) => +(at % 4 === 0));
  const floats = [...corners, ...weights, 0, 1, 50, 0, 0, 50, 0, 0, 0, 0, 0, 0, 0, 0];
  return Buffer.from(new Float32Array(floats).buffer);
}

/** The text of a .gltf of one unlit square. */
function square({ color, size = 1, uri, node, rest, attributes }: Square) {
  const buffer = bufferOf(size);
  const accessor = (float: number, count: number, type: string, more?: object) => ({
    bufferView: 0,
    byteOffset: float * 4,
    componentType: 5126,
    count,
    type,
    ...more,
  });
  return JSON.stringify({
    asset: { version: '2.0' },
    extensionsUsed: ['KHR_materials_unlit'],
    buffers: [
      { byteLength: buffer.length, uri: uri ?? `data:;base64,${buffer.toString('base64')}` },
    ],
    bufferViews: [{ buffer: 0, byteLength: buffer.length }],
    accessors: [
      accessor(0, 6, 'VEC3', { min: [0, 0, 0], max: [size, size, 0] }),
      accessor(18, 6, 'VEC4'),
      accessor(42, 2, 'SCALAR', { min: [0], max: [1] }),
      accessor(44, 2, 'VEC3'),
      accessor(50, 6, 'VEC4', { componentType: 5121 }),
    ],
    materials: [
      {
        pbrMetallicRoughness: { baseColorFactor: [...COLORS[color], 1] },
        extensions: { KHR_materials_unlit: {} },
      },
    ],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, ...attributes }, material: 0 }] }],
    nodes: [{ mesh: 0, ...node }, { translation: [0, 30, 0] }],
    ...rest,
  });
}

function moveClip(node: number) {
  return {
    samplers: [{ input: 2, output: 3 }],
    channels: [{ sampler: 0, target: { node, path: 'translation' } }],
  };
}

async function write(files: Record<string, string | Buffer>) {
  const pathOf = (name: string) => test.info().outputPath(name);
  for (const [name, content] of Object.entries(files)) await writeFile(pathOf(name), content);
  return Object.keys(files).map(pathOf);
}

/** The colours that each fill a fair part of the stage without reaching its edge, from left to right. */
async function framed(playground: PlaygroundPage) {
  const clip = (await playground.runner.boundingBox())!;
  const { data, width, height } = PNG.sync.read(await playground.page.screenshot({ clip }));
  const found = Object.entries(COLORS).map(([name, channels]) => {
    const xs: number[] = [];
    let isCut = false;
    for (let at = 0; at < width * height; at++) {
      if (!channels.every((value, part) => Math.abs(data[at * 4 + part] - value * 255) < 30))
        continue;
      const [x, y] = [at % width, Math.floor(at / width)];
      xs.push(x);
      isCut ||= Math.min(x, y, width - x, height - y) < 3;
    }
    return { name: isCut ? `${name}, cut off` : name, x: xs[0], share: xs.length / width / height };
  });
  return found
    .filter(({ share }) => share > 0.03)
    .sort((a, b) => a.x - b.x)
    .map(({ name }) => name);
}

async function openViewer(playground: PlaygroundPage) {
  await playground.open('tools/scene-viewer');
  await playground.expectState('running');
  await expect.poll(() => playground.lines()).toEqual(['Loaded quail.glb']);
  return playground.frame().locator('input[type=file][multiple]');
}

test('the viewer shows what is chosen or dropped, or says why not', async ({
  playground,
  page,
}) => {
  const input = await openViewer(playground);
  const choose = async (files: Parameters<typeof write>[0]) =>
    input.setInputFiles(await write(files));
  const expectLine = (line: string | RegExp) => expect(playground.log).toContainText(line);
  const expectFramed = (...colors: string[]) =>
    expect.poll(() => framed(playground)).toEqual(colors);

  await test.step('the button takes several models, with odd names, sizes and places', async () => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), input.click()]);
    await chooser.setFiles(
      await write({
        'Café 100% #1.GLTF': square({ color: 'red', size: 1e-4, uri: 'd%C3%A9j%C3%A0%20%231.bin' }),
        'déjà #1.bin': bufferOf(1e-4),
        'v1.final#2.gltf': square({
          color: 'green',
          size: 1e4,
          node: { translation: [1e6, 0, 0] },
        }),
      }),
    );
    await expectLine('Loaded Café 100% #1.GLTF');
    await expectLine('Loaded v1.final#2.gltf');
    await expectFramed('red', 'green');
  });

  await test.step('a failure gives its reason, and leaves what was shown', async () => {
    await choose({ 'notes.txt': 'Hello' });
    await expectLine('There is no model in notes.txt.');
    await choose({
      'junk.glb': 'Hello',
      'lonely.gltf': square({ color: 'blue', uri: 'gone.bin' }),
    });
    await expectLine(/Could not load '\S*junk\.glb': \w/);
    await expectLine(/lonely\.gltf': it needs 'gone\.bin'/);
    await choose({ 'vast.gltf': square({ color: 'blue', rest: { nodes: VAST } }) });
    await expectLine(/Could not show vast\.gltf: .*too large/);
    await expectFramed('red', 'green');
  });

  await test.step('a file that has changed is read again', async () => {
    for (const color of ['blue', 'red'] as const) {
      await choose({ 'same.gltf': square({ color }) });
      await expectFramed(color);
    }
  });

  await test.step('dropped models are framed where their joints and clips put them', async () => {
    const files = await write({
      'skinned.gltf': square({
        color: 'green',
        node: { skin: 0, translation: [-70, 0, 0], scale: [9, 9, 9] },
        attributes: { WEIGHTS_0: 1, JOINTS_0: 4 },
        rest: { skins: [{ joints: [1] }] },
      }),
      // It is in view only while both clips play.
      'two clips.gltf': square({
        color: 'blue',
        rest: { nodes: [{ mesh: 0 }, { children: [0] }], animations: [moveClip(0), moveClip(1)] },
      }),
      'broken.glb': '',
    });
    const { x, y, width, height } = (await playground.runner.boundingBox())!;
    const devtools = await page.context().newCDPSession(page);
    const drag = (type: 'dragEnter' | 'dragOver' | 'drop') =>
      devtools.send('Input.dispatchDragEvent', {
        type,
        x: x + width / 2,
        y: y + height / 2,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    // As in a real drag, the events repeat until the frame answers. A drop is refused before that.
    await expect(async () => {
      await drag('dragEnter');
      await drag('dragOver');
      expect(
        await playground.frame().locator('.node[style*="rgba(255, 255, 255, 0.2)"]').count(),
      ).toBe(1);
    }).toPass();
    await drag('drop');
    await expectLine('Loaded skinned.gltf');
    await expectLine('Loaded two clips.gltf');
    await expectLine(/Could not load '\S*broken\.glb'/);
    await expectFramed('green', 'blue');
  });

  await test.step('an empty model empties the stage', async () => {
    await choose({ 'empty.gltf': JSON.stringify({ asset: { version: '2.0' } }) });
    await expectLine('empty.gltf has nothing to draw.');
    await expectFramed();
    await playground.expectState('running');
  });
});

test('the viewer loads each sample model', async ({ playground }) => {
  test.skip(!existsSync(SAMPLES), 'There are no sample models in ../shared/gltf.');
  const folders = readdirSync(SAMPLES, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  expect(folders).not.toEqual([]);
  const input = await openViewer(playground);
  for (const { name } of folders) {
    const files = readdirSync(join(SAMPLES, name));
    await input.setInputFiles(files.map((file) => join(SAMPLES, name, file)));
    const model = files.find((file) => /\.(glb|gltf)$/.test(file));
    await expect(playground.log).toContainText(`Loaded ${model}`);
    // One frame spawns it, and it has been drawn by the next.
    await playground.frame().evaluate(async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    });
  }
  await expect(playground.log.locator('[data-level=error]')).toHaveText([]);
  await playground.expectState('running');
});
