// Writes the test browser's fonts, as TTF files and a fontconfig file, to the folder that is named.
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import subsetFont from 'subset-font';

const [folder] = process.argv.slice(2);
const read = (file: string): Promise<Buffer> => readFile(new URL(import.meta.resolve(file)));
const pinWeight = (font: Buffer, wght: number): Promise<Buffer> =>
  subsetFont(font, undefined, {
    targetFormat: 'sfnt',
    keepAllGlyphs: true,
    variationAxes: { wght },
  });

const FACES = [
  { name: 'inter', style: 'normal', weights: [300, 400, 500, 600, 700, 800, 900] },
  { name: 'inter', style: 'italic', weights: [400, 700] },
  { name: 'jetbrains-mono', style: 'normal', weights: [400, 700] },
];
for (const { name, style, weights } of FACES) {
  const font = await read(`@fontsource-variable/${name}/files/${name}-latin-wght-${style}.woff2`);
  for (const wght of weights) {
    const file = path.join(folder, `${name}-${wght}-${style}.ttf`);
    await writeFile(file, await pinWeight(font, wght));
  }
}

for (const script of ['greek', 'latin-ext']) {
  const font = await read(`@fontsource-variable/inter/files/inter-${script}-wght-normal.woff2`);
  await writeFile(path.join(folder, `extra-${script}.ttf`), await pinWeight(font, 400));
}

// Inter's files have few symbols. Noto Sans JP has them, scattered over its numbered slices.
const SYMBOLS = String.fromCodePoint(...Array.from({ length: 0xb00 }, (_, at) => 0x2100 + at));
const slices = JSON.parse(String(await read('@fontsource/noto-sans-jp/unicode.json')));
for (const [slice, ranges] of Object.entries<string>(slices)) {
  const number = /^\[(\d+)\]$/.exec(slice)?.[1];
  if (!number || !/U\+2[1-9ab]..\b/.test(ranges)) continue;
  const font = await read(`@fontsource/noto-sans-jp/files/noto-sans-jp-${number}-400-normal.woff2`);
  const subset = await subsetFont(font, SYMBOLS, { targetFormat: 'sfnt' });
  await writeFile(path.join(folder, `symbols-${number}.ttf`), subset);
}

const alias = (family: string, target: string): string =>
  `<alias binding="same"><family>${family}</family><prefer><family>${target}</family></prefer></alias>`;
// Chromium asks for its generic families by the names in its settings.
const PROPORTIONAL = ['system-ui', 'sans-serif', 'sans', 'serif', 'Arial', 'Times New Roman'];
const MONOSPACED = ['monospace', 'ui-monospace', 'Courier New'];

await writeFile(
  path.join(folder, 'fonts.conf'),
  `<?xml version="1.0"?>
<fontconfig>
<dir prefix="relative">.</dir>
<cachedir prefix="xdg">covey-fontconfig</cachedir>
<!-- Under Inter's own name, one of these could be chosen in place of its Latin file. -->
<match target="scan">
<test name="file" compare="contains"><string>/extra-</string></test>
<edit name="family" mode="assign_replace"><string>Inter Extra</string></edit>
</match>
${PROPORTIONAL.map((family) => alias(family, 'Inter')).join('\n')}
${MONOSPACED.map((family) => alias(family, 'JetBrains Mono')).join('\n')}
<match><edit name="family" mode="append_last"><string>Inter</string></edit></match>
<match target="font">
<edit name="antialias"><bool>true</bool></edit>
<edit name="hinting"><bool>false</bool></edit>
<edit name="rgba"><const>none</const></edit>
</match>
</fontconfig>
`,
);
