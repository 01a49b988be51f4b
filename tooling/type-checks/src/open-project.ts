import path from 'node:path';
import type ts from 'typescript';
import type { Compiler } from './compilers.js';

/** A project whose own files are in memory. */
export interface Project {
  /** Each error, with the line that has it. */
  errors(): string[];
  /** What an editor offers at an offset of a file. */
  completions(name: string, offset: number): string[];
  /** The declaration file that is emitted for a file. */
  declarations(name: string): string;
}

/** The settings that read the packages from source, so that nothing need be built. */
export const fromSource = {
  lib: ['ES2023'],
  module: 'NodeNext',
  customConditions: ['@mangler/source'],
  skipLibCheck: true,
};

/** Lets projects with the same settings share the files that they have parsed. */
const registries = new Map<Compiler, ts.DocumentRegistry>();

/** Opens a strict project of these files, by name, as if in a folder. Settings are as in a tsconfig. */
export function openProject(
  compiler: Compiler,
  files: Record<string, string>,
  settings: Record<string, unknown>,
  folder: string = path.resolve(import.meta.dirname, '..'),
): Project {
  const home = folder.replaceAll('\\', '/');
  const pathOf = (name: string): string => `${home}/${name}`;
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]));
  const { options, errors } = compiler.convertCompilerOptionsFromJson(
    { strict: true, target: 'ES2022', types: [], ...settings },
    home,
  );
  const readFile = (file: string): string | undefined =>
    texts.get(file) ?? compiler.sys.readFile(file);
  if (!registries.has(compiler)) registries.set(compiler, compiler.createDocumentRegistry());
  const service = compiler.createLanguageService(
    {
      getCompilationSettings: () => options,
      getCurrentDirectory: () => home,
      getDefaultLibFileName: compiler.getDefaultLibFilePath,
      getScriptFileNames: () => [...texts.keys()],
      getScriptVersion: (file) => texts.get(file) ?? '',
      getScriptSnapshot(file) {
        const text = readFile(file);
        return text === undefined ? undefined : compiler.ScriptSnapshot.fromString(text);
      },
      fileExists: (file) => texts.has(file) || compiler.sys.fileExists(file),
      readFile,
      realpath: (file) => compiler.sys.realpath?.(file) ?? file,
    },
    registries.get(compiler),
  );

  const explain = ({ file, start = 0, messageText }: ts.Diagnostic): string => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    const message = compiler.flattenDiagnosticMessageText(messageText, '\n');
    return `${file?.fileName}: ${line?.trim().slice(0, 200)}\n${message}`;
  };

  return {
    errors() {
      const program = service.getProgram()!;
      // With `skipLibCheck` off, the libraries' files are part of what is being checked.
      const found = options.skipLibCheck
        ? [...texts.keys()].flatMap((file) =>
            compiler.getPreEmitDiagnostics(program, program.getSourceFile(file)),
          )
        : compiler.getPreEmitDiagnostics(program);
      return [...errors, ...found].map(explain);
    },
    completions: (name, offset) =>
      service
        .getCompletionsAtPosition(pathOf(name), offset, {})
        ?.entries.map((entry) => entry.name) ?? [],
    declarations: (name) => service.getEmitOutput(pathOf(name), true).outputFiles[0]?.text ?? '',
  };
}
