import path from 'node:path';
import { packages } from './layers.js';

/** An ESLint rule: a package imports its own files and what layers.js lists for it, and nothing else. */
export const allowedImports = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { refused: '@mangler/{{name}} may import {{allowed}}, not "{{source}}".' },
  },
  create(context) {
    const [, home, name] = /^(.*[\\/]packages[\\/]([^\\/]+)[\\/]src[\\/])/.exec(context.filename);
    const { imports, libraries, peers, isForNode } = packages[name];
    const below = [
      ...imports.map((other) => `@mangler/${other}`),
      ...Object.keys({ ...libraries, ...peers }),
    ];

    const isAllowed = (source) =>
      source.startsWith('.')
        ? path.resolve(path.dirname(context.filename), source).startsWith(home)
        : (isForNode && source.startsWith('node:')) ||
          below.includes(
            source.replace(/\/internal$|(?<=^linkedom)\/worker$|(?<=^hucre)\/xlsx$/, ''),
          );

    const check = ({ source: node }) => {
      if (!node) return;
      const source = String(node.value);
      if (isAllowed(source)) return;
      const allowed = ['its own files', ...below].join(', ');
      context.report({ node, messageId: 'refused', data: { name, allowed, source } });
    };

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
