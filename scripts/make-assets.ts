// Renders the drawings in scripts/assets to the images that examples load.
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

await sharp(path('assets/bird.svg')).png().toFile(path('../public/assets/bird.png'));
await sharp(path('assets/dusk.svg')).png().toFile(path('../public/assets/dusk.png'));
