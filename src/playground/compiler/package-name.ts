/** The npm package that an import names. Undefined for the engine, a file or an address. */
export function packageName(specifier: string): string | undefined {
  const [, name] = /^((?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*)(?:[/?]|$)/.exec(specifier) ?? [];
  // Without its `./`, one of the program's own files would pass for a package.
  return name === 'covey' || /\.(ts|wgsl)$/.test(name) ? undefined : name;
}
