/** One of the files under the site's `assets/`. */
export interface KitAsset {
  /** In bytes. */
  size: number;
  /** The assets that go wherever this one does: those that it names, and its licence. */
  needs: string[];
}

/** What every project is made from. The site's build writes it as one JSON file. */
export interface Kit {
  /** The engine as an npm package, by path. */
  engine: Record<string, string>;
  /** The files that are the same in every project, by path. */
  template: Record<string, string>;
  /** The version range of each tool that builds a project. */
  tools: Record<string, string>;
  /** By path under `assets/`. */
  assets: Record<string, KitAsset>;
  credits: string;
  licence: string;
}
