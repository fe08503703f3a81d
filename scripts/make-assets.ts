// Renders the drawings and generators in scripts/assets to the files that examples load.
import { mkdir, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { NodeIO } from '@gltf-transform/core';
import { KHRLightsPunctual } from '@gltf-transform/extensions';
import sharp from 'sharp';
import { bricks } from './assets/bricks.ts';
import { BC1, ETC2 } from './assets/encode-blocks.ts';
import { encodeKtx2 } from './assets/encode-ktx2.ts';
import { encodeRadiance } from './assets/encode-radiance.ts';
import { encodeWav } from './assets/encode-wav.ts';
import { encodeTar } from './assets/encode-tar.ts';
import { fonts } from './assets/fonts.ts';
import { fruit } from './assets/fruit.ts';
import { islands } from './assets/islands.ts';
import { leaves } from './assets/leaves.ts';
import { lighthouse } from './assets/models/lighthouse/index.ts';
import { quail } from './assets/models/quail/index.ts';
import { paintCube, paintEquirectangular } from './assets/panorama.ts';
import { toImage } from './assets/raster.ts';
import { sprites } from './assets/sprites/index.ts';
import { studio } from './assets/studio.ts';
import { sunset, sunsetForDisplay } from './assets/sunset.ts';
import { tiles } from './assets/tiles.ts';
import { chime, marimba, musicBox, SAMPLE_RATE } from './assets/tunes.ts';
import { uvGrid } from './assets/uv-grid.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const output = (name: string): string => path(`../public/assets/${name}`);

const PNG = { compressionLevel: 9 };
const LOSSY = { quality: 92, effort: 6, smartSubsample: true };
// Lossy WebP would mix the channels of a data map. This keeps each within 2 of its true value.
const DATA = { nearLossless: true, quality: 60, effort: 6 };

await sharp(path('assets/bird.svg')).png().toFile(output('bird.png'));
await sharp(path('assets/dusk.svg')).png().toFile(output('dusk.png'));
await uvGrid().removeAlpha().png(PNG).toFile(output('uv-grid.png'));
await (await leaves()).png(PNG).toFile(output('leaves.png'));
await writeFile(output('fruit.tar'), encodeTar(await fruit()));
for (const [name, picture] of sprites()) await picture.png(PNG).toFile(output(`${name}.png`));

const wall = bricks();
await toImage(wall.color).webp(LOSSY).toFile(output('bricks-color.webp'));
await toImage(wall.normal).webp(DATA).toFile(output('bricks-normal.webp'));
await toImage(wall.orm).webp(DATA).toFile(output('bricks-orm.webp'));
await toImage(wall.emissive).webp({ lossless: true }).toFile(output('bricks-emissive.webp'));

await islands().png(PNG).toFile(output('islands.png'));

await mkdir(output('fonts'), { recursive: true });
for (const [name, bytes] of await fonts()) await writeFile(output(`fonts/${name}`), bytes);

const glazed = tiles();
await writeFile(output('tiles-bc1.ktx2'), encodeKtx2(glazed, BC1));
await writeFile(output('tiles-etc2.ktx2'), encodeKtx2(glazed, ETC2));

await writeFile(output('studio.hdr'), encodeRadiance(paintEquirectangular(512, studio)));
await writeFile(output('sunset.hdr'), encodeRadiance(paintEquirectangular(512, sunset)));
await toImage(paintCube(512, sunsetForDisplay)).webp(LOSSY).toFile(output('sunset-cube.webp'));

await writeFile(output('marimba.wav'), encodeWav(marimba(), SAMPLE_RATE));
await writeFile(output('music-box.wav'), encodeWav(musicBox(), SAMPLE_RATE));
await writeFile(output('chime.wav'), encodeWav(chime(), SAMPLE_RATE));

const io = new NodeIO().registerExtensions([KHRLightsPunctual]);
await io.write(output('quail.glb'), quail());
await io.write(output('lighthouse.glb'), await lighthouse());
