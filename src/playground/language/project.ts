import type TS from 'typescript';
import type { SourceFile } from '../program.ts';

export const LIB_FOLDER = '/lib/';
export const ENGINE_FOLDER = '/node_modules/covey/';
export const ENGINE_ENTRIES = { '.': './index.d.ts', './ecs': './headless.d.ts' };
export const LIBS = ['lib.es2023.d.ts', 'lib.dom.d.ts'];
export const WEBGPU_TYPES = `${LIB_FOLDER}webgpu.d.ts`;
export const OWN_FOLDER = '/src/';

const SHADER_TYPES = 'declare const wgsl: string; export default wgsl;';

/** The texts of declaration files, by their path in the project. */
export type Declarations = Record<string, string>;

/** The reader's files and the declarations, as a disk in memory for the compiler to read. */
export class Project {
  readonly host: TS.LanguageServiceHost;
  #own = new Map<string, { text: string; version: number }>();
  #version = 0;

  constructor(ts: typeof TS, declarations: Declarations) {
    const fixed = new Map(Object.entries(declarations));
    const readFile = (path: string): string | undefined =>
      this.#own.get(path)?.text ?? fixed.get(path);
    const options: TS.CompilerOptions = {
      target: ts.ScriptTarget.ES2023,
      lib: LIBS,
      types: [],
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
      strict: true,
      // The runner strips types a file at a time.
      isolatedModules: true,
      allowImportingTsExtensions: true,
      skipLibCheck: true,
      noEmit: true,
    };
    // An entry's names can be offered before anything imports it only if it is a root.
    const entries = Object.values(ENGINE_ENTRIES).map((file) => ENGINE_FOLDER + file.slice(2));
    this.host = {
      getCompilationSettings: () => options,
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () => [WEBGPU_TYPES, ...entries, ...this.#own.keys()],
      getScriptVersion: (path) => String(this.#own.get(path)?.version ?? 0),
      getScriptSnapshot(path) {
        const text = readFile(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => LIB_FOLDER + LIBS[0],
      getNewLine: () => '\n',
      useCaseSensitiveFileNames: () => true,
      fileExists: (path) => readFile(path) !== undefined,
      readFile,
    };
  }

  setFiles(files: readonly SourceFile[]): void {
    const before = this.#own;
    this.#own = new Map(
      files.map((file) => {
        // One declaration a shader, not a wildcard, so that a misspelt import is an error.
        const isShader = file.name.endsWith('.wgsl');
        const path = OWN_FOLDER + file.name + (isShader ? '?raw.d.ts' : '');
        const text = isShader ? SHADER_TYPES : file.text;
        const known = before.get(path);
        return [path, known?.text === text ? known : { text, version: ++this.#version }];
      }),
    );
    if (this.#own.size !== before.size) this.#version++;
  }
}
