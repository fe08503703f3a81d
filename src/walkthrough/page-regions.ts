import type { AstroGlobal } from 'astro';
import { walkthroughFile } from '../catalog/index.ts';
import { findExample } from '../catalog/site-catalog.ts';
import { findRegions, type FoundRegions, type RegionProps } from './find-regions.ts';

/** Looks up a tag's regions in the example whose page is being rendered. */
export function pageRegions(params: AstroGlobal['params'], props: RegionProps): FoundRegions {
  const id = `${params.category}/${params.name}`;
  return findRegions(findExample(id), props, walkthroughFile(id));
}
