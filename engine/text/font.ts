import { type AssetCollection, assetCollection } from '../asset/index.ts';
import { describe } from '../ecs/index.ts';
import { hasDom } from '../platform/index.ts';

/** A typeface from {@link Fonts}. */
export type Font = FontFace;

let facesMade = 0;

async function decode(bytes: Uint8Array<ArrayBuffer>): Promise<Font> {
  if (!hasDom()) throw new Error('there is no page here to draw a font on.');
  // A name of its own keeps it apart from the page's fonts, and from itself before a reload.
  // Without the range of weights, a variable font would be held at its regular one.
  const face = new FontFace(`covey-font-${++facesMade}`, bytes, { weight: '1 1000' });
  return face.load().catch((cause: unknown) => {
    throw new Error('this browser cannot read it as a font. Use a WOFF2, WOFF, TTF or OTF file.', {
      cause,
    });
  });
}

function prepare(face: Font): Font {
  if (hasDom() && face instanceof FontFace && face.status === 'loaded') return face;
  throw new TypeError(
    `A font is a FontFace that has loaded, but got ${describe(face)}. ` +
      'For a file, use assets.load(Fonts, path).',
  );
}

/**
 * The fonts that text can use: WOFF2, WOFF, TTF and OTF files, or a `FontFace` that has loaded. A
 * variable font has every weight in its range, and any other file keeps the weight it was drawn in.
 *
 * @example
 * const inter = new World().resource(AssetServer).load(Fonts, 'assets/fonts/inter.woff2');
 */
export const Fonts: AssetCollection<Font, Font, object> = assetCollection<Font, Font, object>(
  'Fonts',
  { prepare, load: ({ bytes }) => decode(bytes) },
);
