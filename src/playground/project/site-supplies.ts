import { kitUrl } from 'virtual:project-kit';
import { siteUrl } from '../../site-url.ts';
import { Supplies } from './supplies.ts';

/** Shared by the page's tools, so that each file is fetched once. */
export const siteSupplies = new Supplies(kitUrl, siteUrl('/assets/'));
