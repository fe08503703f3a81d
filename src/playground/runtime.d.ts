declare module 'virtual:playground-runtime' {
  /** The engine's modules, by their name in the import map. */
  export const engine: Record<string, string>;
  /** Downloads each of the modules that the engine imports dynamically. */
  export const lazyEngine: ReadonlyMap<string, () => Promise<{ default: unknown }>>;
  /** The names that `covey` exports. */
  export const engineExports: string[];
  /** frame/main.ts, bundled as a classic script. */
  export const frameScript: string;
}

declare module 'virtual:playground-inspector' {
  /** The module that runs beside a program while it is inspected. */
  export const inspectorAgent: string;
}
