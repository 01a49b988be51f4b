import { deepStrictEqual, rejects } from 'node:assert';
import ts from 'typescript';

/** The result shown for a statement: `; // value`, or on the lines below it after `// =>`. */
export function shownResult(code: string, statement: ts.Node): string | undefined {
  const after = code.slice(statement.end);
  const below = /^\n *\/\/ =>(.*(?:\n *\/\/.*)*)/.exec(after)?.[1]?.replace(/^ *\/\//gm, '');
  return (below ?? /^ \/\/ (.*)/.exec(after)?.[1])?.trim();
}

/** The code, with each shown result turned into a check. */
function withChecks(code: string): string {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  let checked = code;
  for (const statement of [...file.statements].reverse().filter(ts.isExpressionStatement)) {
    const shown = shownResult(code, statement);
    if (shown === undefined) continue;
    const expression = statement.expression.getText();
    const errorCode = /^throws ('\w+')$/.exec(shown)?.[1];
    const check = errorCode
      ? `await __rejects(async () => (${expression}), { name: 'ManglerError', code: ${errorCode} });`
      : `__equal((${expression}), (${shown}\n));`;
    checked = checked.slice(0, statement.getStart()) + check + checked.slice(statement.end);
  }
  return checked;
}

/** Runs an example, and throws if a result differs from the one it shows. `globals` need no import. */
export async function runExample(code: string, globals: object = {}): Promise<void> {
  const { outputText } = ts.transpileModule(withChecks(code), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const modules = new Map<string, unknown>();
  for (const { fileName } of ts.preProcessFile(code).importedFiles) {
    modules.set(fileName, { __esModule: true, ...((await import(fileName)) as object) });
  }
  const scope = {
    ...globals,
    require: (name: string): unknown => modules.get(name),
    exports: {},
    console: { ...console, log(): void {} },
    __equal: deepStrictEqual,
    __rejects: rejects,
  };
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running our own docs is the job
  const body = new Function(...Object.keys(scope), `return (async () => {\n${outputText}\n})();`);
  try {
    await (body as (...values: unknown[]) => Promise<void>)(...Object.values(scope));
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for('@mangler/registry@1'));
  }
}
