export { type Font, Fonts } from './font.ts';
export { GlyphAtlas, type GlyphAtlasReport } from './glyph-atlas.ts';
export { fontFamily, FontPlugin } from './page-fonts.ts';
export { Text2d, Text2dLayout } from './text2d.ts';
