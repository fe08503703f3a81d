import sharp from 'sharp';
import { THUMBNAIL_SIZE, thumbnailFile } from '../src/catalog/index.ts';
import { forEachNamedExample } from './capture/command.ts';
import { writeFile } from './capture/references.ts';

await forEachNamedExample({
  usage: `Usage: npm run thumbnails [-- <id>…]
Renders the thumbnails of the named examples, or of all of them.`,
  flags: [],
  allByDefault: true,

  async handle(example, studio) {
    const { errors, png } = await studio.capture(example, THUMBNAIL_SIZE);
    if (errors.length > 0) return errors;
    writeFile(thumbnailFile(example.id), await sharp(png).webp({ quality: 88 }).toBuffer());
    console.log(`${example.id}: wrote ${thumbnailFile(example.id)}`);
    return [];
  },
});
