/** The source's name and the rest of a path such as `drop://fox.glb`. A URL has none. */
export function splitSource(path: string): [source: string | undefined, rest: string] {
  const [prefix, name] = /^(?!https?:)([a-z][\w-]+):\/\//i.exec(path) ?? [''];
  return [name, path.slice(prefix.length)];
}

/**
 * Outside a URL, a file's own name may hold a `#`. So there a label follows an extension: one that
 * has a loader, or failing that any, unless the rest ends like a file's name itself.
 */
export function splitLabel(
  path: string,
  extensions: readonly string[],
  isUrl = splitSource(path)[0] === undefined,
): [file: string, label: string] {
  const splits = Array.from(
    path.matchAll(isUrl ? /#/g : /(?<=\.[a-z]\w*)#/gi),
    ({ index }): [string, string] => [path.slice(0, index), path.slice(index + 1)],
  );
  const found = isUrl
    ? splits[0]
    : (splits.find(([file]) => extensions.some((extension) => hasExtension(file, extension))) ??
      splits.find(([, label]) => !/\.[a-z]\w*$/i.test(label)));
  return found ?? [path, ''];
}

function withoutQuery(path: string): string {
  return splitSource(path)[0] ? path : path.split('?', 1)[0];
}

export function hasExtension(path: string, extension: string): boolean {
  return (
    withoutQuery(path)
      .slice(-extension.length - 1)
      .toLowerCase() === `.${extension}`
  );
}

const HAS_SCHEME = /^(data:|blob:|[a-z][\w-]+:\/\/)/i;

/** Takes out `.` and `..` steps and backslashes, so that one file has one path. */
export function tidyPath(path: string): string {
  if (/^(data|blob):/i.test(path)) return path;
  const folders = withoutQuery(path).replaceAll('\\', '/');
  const [root] = /^(https?:\/\/[^/]*\/?|[\w-]+:\/\/|\/*)/i.exec(folders) as RegExpExecArray;
  const steps: string[] = [];
  for (const step of folders.slice(root.length).split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return root + steps.join('/') + path.slice(folders.length);
}

/** The path of a file that `base` names. The name is plain text, with nothing escaped. */
export function pathBeside(base: string, name: string): string {
  if (HAS_SCHEME.test(name)) return name;
  let own = name.replaceAll('\\', '/');
  if (!splitSource(base)[0]) own = own.replace(/[%#?]/g, encodeURIComponent);
  const folder = own.startsWith('/')
    ? (/^(https?:\/\/[^/]*|[\w-]+:\/)/i.exec(base)?.[0] ?? '')
    : withoutQuery(base).replace(/^(data|blob):.*|[^/]*$/is, '');
  return tidyPath(folder + own);
}

/** A data URL can run to megabytes. */
export function shortPath(path: string): string {
  return path.length > 200 ? `${path.slice(0, 60)}…` : path;
}
