import path from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

/**
 * The exports of a declaration file as text, followed by the package's own types that they are built
 * from. What comes from another package is only named, as that has a snapshot of its own.
 */
export function describeApi(program: ts.Program, entry: string): string {
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const ownStatements = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent && ts.isSourceFile(node.parent))
      .filter((node) => path.dirname(node.getSourceFile().fileName) === path.dirname(entry));

  const texts = new Map<ts.Node, string>();
  const collect = (symbol: ts.Symbol): void => {
    for (const statement of ownStatements(resolve(symbol))) {
      if (texts.has(statement) || ts.isImportDeclaration(statement)) continue;
      texts.set(
        statement,
        printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()),
      );
      visit(statement);
    }
  };
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) collect(symbol);
    ts.forEachChild(node, visit);
  };

  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!);
  const exported = (module ? checker.getExportsOfModule(module) : []).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  exported.forEach(collect);
  const names = exported.map(({ name }) => `export ${name}`).join('\n');
  return `${[names || '(no exports)', ...[...texts.values()].sort()].join('\n\n')}\n`;
}
