export { type Font, Fonts } from './font.ts';
export { fontFamily, FontPlugin } from './page-fonts.ts';
