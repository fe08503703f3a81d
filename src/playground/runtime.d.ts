declare module 'virtual:playground-runtime' {
  /** The engine's modules, by their name in the import map. */
  export const engine: Record<string, string>;
  /** The names that `covey` exports. */
  export const engineExports: string[];
  /** frame/main.ts, bundled as a classic script. */
  export const frameScript: string;
}
