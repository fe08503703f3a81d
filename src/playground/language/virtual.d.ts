declare module 'virtual:language-sources' {
  /** TypeScript, as a module. */
  export const compilerUrl: string;
  /** JSON that holds every declaration file. */
  export const declarationsUrl: string;
}
