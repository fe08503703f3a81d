import { readFile } from 'node:fs/promises';
import subsetFont from 'subset-font';
import { EMOJI } from './emoji.ts';
import { encodeColorFont } from './encode-color-font.ts';

const read = (file: string): Promise<Buffer> => readFile(new URL(import.meta.resolve(file)));

const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

const LATIN = `${range(0x20, 0xff)}${range(0x300, 0x323)}–—‘’“”•…€−`;
const JAPANESE = `${range(0x3041, 0x3093)}、。「」ー春夏秋冬花鳥風月山川空海日本語文字小歌飛`;

const SUBSETS = [
  ['inter', '@fontsource-variable/inter', 'inter-latin-wght-normal', LATIN],
  ['noto-sans-jp', '@fontsource/noto-sans-jp', 'noto-sans-jp-japanese-500-normal', JAPANESE],
];

/** The name table's records of the licence, which subsetting would drop. */
const LICENCE_NAMES = [13, 14];

/** Small parts of open fonts, each with its licence, and a few emoji, by file name. */
export async function fonts(): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  for (const [name, source, file, text] of SUBSETS) {
    const subset = await subsetFont(await read(`${source}/files/${file}.woff2`), text, {
      targetFormat: 'woff2',
      preserveNameIds: LICENCE_NAMES,
    });
    files.set(`${name}.woff2`, subset);
    files.set(`${name}-licence.txt`, await read(`${source}/LICENSE`));
  }
  // subset-font drops a font's colours, so the emoji are our own.
  return files.set('emoji.ttf', encodeColorFont('Covey Emoji', EMOJI));
}
