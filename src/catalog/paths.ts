/** The size of every thumbnail, in pixels. */
export const THUMBNAIL_SIZE = { width: 960, height: 600 } as const;

export const exampleUrl = (id: string): string => `/examples/${id}/`;
export const categoryUrl = (id: string): string => `/examples/${id}/`;
export const thumbnailUrl = (id: string): string => `/thumbnails/${id}.webp`;

export const thumbnailFile = (id: string): string => `public${thumbnailUrl(id)}`;
export const walkthroughFile = (id: string): string => `content/examples/${id}.mdx`;
