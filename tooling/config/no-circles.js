import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** The file that a relative import names. Between packages, layers.js allows no circle. */
function resolve(from, source) {
  if (!source.startsWith('.')) return undefined;
  const file = path.resolve(path.dirname(from), source);
  return [file.replace(/\.js$/, '.ts'), file].find(existsSync);
}

/** Each file's imports, with the text that they were read from, since an editor lints it again. */
const known = new Map();

function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  if (known.get(file)?.text !== text) {
    const { importedFiles } = ts.preProcessFile(text);
    const files = importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []);
    known.set(file, { text, files });
  }
  return known.get(file).files;
}

/** The files on a way from one file to another, if there is one. */
function wayTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = wayTo(goal, next, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

/** An ESLint rule: no files import each other in a circle, not even for types. */
export const noCircles = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { circle: 'This import leads back here: {{way}}.' },
  },
  create(context) {
    const seen = new Set();
    const check = ({ source: node }) => {
      const file = node && resolve(context.filename, String(node.value));
      const files = file && wayTo(context.filename, file, seen);
      if (!files) return;
      const way = files.map((one) => path.basename(one)).join(' → ');
      context.report({ node, messageId: 'circle', data: { way } });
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
