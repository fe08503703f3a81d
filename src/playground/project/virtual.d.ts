declare module 'virtual:project-kit' {
  /** Where the site keeps its `Kit`. */
  export const kitUrl: string;
}
