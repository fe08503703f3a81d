import { lineAt, OWN_PREFIX, type SourceFile, type SourceLocation } from '../program.ts';

const STACK_FRAME = /(blob:[^\s()]+?):(\d+):\d+/g;

/** `error` and what caused it, outermost first. */
export function causeChain(error: unknown): Error[] {
  const chain: Error[] = [];
  for (let link = error; link instanceof Error && !chain.includes(link); link = link.cause) {
    chain.push(link);
  }
  return chain;
}

/** Finds the place in the reader's files that an error belongs to. */
export class Locator {
  readonly #files: readonly SourceFile[];
  readonly #moduleNames: Map<string, string>;

  /** `urls` gives the address of each module, by its name in the import map. */
  constructor(files: readonly SourceFile[], urls: Record<string, string>) {
    this.#files = files;
    this.#moduleNames = new Map(Object.entries(urls).map(([name, url]) => [url, name]));
  }

  ofScript(url: string, line: number): SourceLocation | undefined {
    const name = this.#moduleNames.get(url);
    return name?.startsWith(OWN_PREFIX) ? { file: name.slice(OWN_PREFIX.length), line } : undefined;
  }

  /** The innermost cause knows best: the errors around it were made further from the mistake. */
  ofError(error: unknown): SourceLocation | undefined {
    for (const link of causeChain(error).reverse()) {
      const { source, line } = link as { source?: unknown; line?: unknown };
      const inShader =
        link.name === 'ShaderError' && typeof source === 'string' && typeof line === 'number';
      const location =
        (inShader ? this.ofShader(source, line) : undefined) ?? this.#frames(link).find(Boolean);
      if (location) return location;
    }
    return undefined;
  }

  /** Where the reader's own code made the current call; undefined if the engine made it. */
  ofCaller(): SourceLocation | undefined {
    return this.#frames(new Error())[0];
  }

  /** Finds `line` of a shader that is a .wgsl file, includes one, or is a string in a .ts file. */
  ofShader(source: string, line: number): SourceLocation | undefined {
    const exact = this.#files.find(({ text }) => text === source);
    if (exact) return { file: exact.name, line };
    for (const { name, text } of this.#files) {
      if (name.endsWith('.wgsl') && source.includes(text)) {
        const own = line - lineAt(source, source.indexOf(text)) + 1;
        if (own >= 1 && own <= lineAt(text, text.length)) return { file: name, line: own };
      } else if (text.includes(source)) {
        return { file: name, line: lineAt(text, text.indexOf(source)) + line - 1 };
      }
    }
    return undefined;
  }

  /** Swaps the frame's names for modules in a message for the ones that the reader wrote. */
  reword(message: string): string {
    return message
      .replace(/blob:null\/[\w-]+/g, (url) => this.#moduleNames.get(url) ?? url)
      .replace(/(^|[\s'"])~\/(?=[\w.-]+\.(ts|wgsl))/g, '$1./');
  }

  #frames(error: Error): (SourceLocation | undefined)[] {
    const frames = [...String(error.stack).matchAll(STACK_FRAME)];
    return frames.map(([, url, line]) => this.ofScript(url, Number(line)));
  }
}
