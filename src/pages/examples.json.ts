import { thumbnailUrl } from '../catalog/index.ts';
import { examples } from '../catalog/site-catalog.ts';

export function GET(): Response {
  return Response.json(
    examples.map(({ id, title, description, category, concepts }) => ({
      id,
      title,
      description,
      category,
      concepts,
      // Relative to this file, since the site may be under any path.
      thumbnail: thumbnailUrl(id).slice(1),
    })),
  );
}
