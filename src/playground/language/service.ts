import type TS from 'typescript';
import type { SourceFile } from '../program.ts';
import { describe, describeCall, isSprawling, markParameter } from './describe.ts';
import { type Declarations, ENGINE_FOLDER, OWN_FOLDER, Project } from './project.ts';
import type {
  CallHelp,
  CodePart,
  Docs,
  Place,
  Questions,
  Span,
  Suggestion,
  TextEdit,
  TypeProblem,
} from './protocol.ts';

const MAX_PROBLEMS_A_FILE = 100;

const PREFERENCES: TS.UserPreferences = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  importModuleSpecifierEnding: 'js',
  quotePreference: 'single',
  organizeImportsTypeOrder: 'inline',
  // Only the engine's entries, which are in no folder, can be imported.
  autoImportFileExcludePatterns: [`${ENGINE_FOLDER}*/**/*`, `${OWN_FOLDER}*.wgsl?raw.d.ts`],
};

const spanOf = ({ start, length }: TS.TextSpan): Span => ({ from: start, to: start + length });

/**
 * TypeScript ranks from 10 to 18, with a letter before a deprecated name. It puts the browser's
 * thousand globals, at 15, ahead of imports, which would bury the engine's names.
 */
function rankOf({ sortText, kind, data }: TS.CompletionEntry): number {
  if (kind === 'keyword') return 13;
  return data ? 14 : parseInt(sortText) || 20;
}

/** TypeScript's language service over the reader's files. Its answers are plain data. */
export class LanguageService implements Questions {
  readonly #ts: typeof TS;
  readonly #project: Project;
  readonly #service: TS.LanguageService;
  #files: readonly SourceFile[] = [];

  constructor(ts: typeof TS, declarations: Declarations) {
    this.#ts = ts;
    this.#project = new Project(ts, declarations);
    this.#service = ts.createLanguageService(this.#project.host);
  }

  setFiles(files: readonly SourceFile[]): void {
    this.#files = files;
    this.#project.setFiles(files);
  }

  problems(): TypeProblem[] {
    const scripts = this.#files.filter(({ name }) => name.endsWith('.ts'));
    return scripts.flatMap(({ name: file }) => {
      // Type errors in a file that does not parse are mostly echoes of that.
      let found: TS.Diagnostic[] = this.#service.getSyntacticDiagnostics(OWN_FOLDER + file);
      if (found.length === 0) found = this.#service.getSemanticDiagnostics(OWN_FOLDER + file);
      return found.slice(0, MAX_PROBLEMS_A_FILE).map(({ start = 0, length = 0, messageText }) => {
        const message = this.#ts
          .flattenDiagnosticMessageText(messageText, '\n')
          .replace(/import\("[^"]*"\)\./g, '');
        return { file, ...spanOf({ start, length }), message };
      });
    });
  }

  suggestions({ file, offset }: Place): Suggestion[] {
    const found = this.#service.getCompletionsAtPosition(OWN_FOLDER + file, offset, PREFERENCES);
    const entries = found?.entries.filter(({ kind }) => kind !== 'warning') ?? [];
    return entries.map((entry) => ({
      name: entry.name,
      kind: entry.kind,
      rank: rankOf(entry),
      insert: entry.insertText ?? entry.name,
      span: entry.replacementSpan && spanOf(entry.replacementSpan),
      needsImport: entry.hasAction ?? false,
      module: entry.data?.moduleSpecifier,
      source: entry.source,
      data: entry.data,
    }));
  }

  suggestionDocs(place: Place, suggestion: Suggestion): Docs | undefined {
    const details = this.#details(place, suggestion);
    if (!details || details.kind === 'keyword') return undefined;
    return describe(details.displayParts, details.documentation, details.tags);
  }

  importEdits(place: Place, suggestion: Suggestion): TextEdit[] {
    return (this.#details(place, suggestion)?.codeActions?.[0]?.changes ?? [])
      .filter(({ fileName }) => fileName === OWN_FOLDER + place.file)
      .flatMap(({ textChanges }) => textChanges)
      .map(({ span, newText }) => ({ ...spanOf(span), insert: newText }));
  }

  docs({ file, offset }: Place): (Docs & Span) | undefined {
    const info = this.#service.getQuickInfoAtPosition(OWN_FOLDER + file, offset);
    if (!info) return undefined;
    const docs = describe(info.displayParts, info.documentation, info.tags);
    const declaration = isSprawling(docs.declaration) && this.#declaredFunction(file, offset);
    return { ...spanOf(info.textSpan), ...docs, ...(declaration && { declaration }) };
  }

  callHelp({ file, offset }: Place): CallHelp | undefined {
    const help = this.#service.getSignatureHelpItems(OWN_FOLDER + file, offset, {});
    if (!help) return undefined;
    const call = describeCall(help);
    // The callee's name ends at the bracket before the arguments.
    const declared = isSprawling(call.declaration) && this.#declaredFunction(file, call.from - 1);
    return declared ? { ...call, declaration: markParameter(declared, help.argumentIndex) } : call;
  }

  /** A call shows the types inferred for it, which for a query spell out every field's storage. */
  #declaredFunction(file: string, offset: number): CodePart[] | undefined {
    const found = this.#service
      .getDefinitionAtPosition(OWN_FOLDER + file, offset)
      ?.find(({ kind }) => kind === 'function' || kind === 'method');
    const info =
      found && this.#service.getQuickInfoAtPosition(found.fileName, found.textSpan.start);
    return info?.displayParts;
  }

  #details(
    { file, offset }: Place,
    { name, source, data }: Suggestion,
  ): TS.CompletionEntryDetails | undefined {
    const format: TS.FormatCodeSettings = {
      ...this.#ts.getDefaultFormatCodeSettings('\n'),
      indentSize: 2,
      tabSize: 2,
      semicolons: this.#ts.SemicolonPreference.Insert,
    };
    const path = OWN_FOLDER + file;
    return this.#service.getCompletionEntryDetails(
      path,
      offset,
      name,
      format,
      source,
      PREFERENCES,
      data,
    );
  }
}
