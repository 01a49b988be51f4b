import { transform } from 'esbuild';

/** @param {string} list The inside of an `import` or `export` clause. */
const pairsIn = (list) =>
  list
    .split(',')
    .filter(Boolean)
    .map((item) => item.trim().split(' as '));

/**
 * A tsup plugin that makes CommonJS of the chunks that esbuild has split, which it does only for ES
 * modules. Node loads these sooner. The usual conversions read another chunk's function through its
 * exports at each call, which a hot loop cannot afford, so here each is taken once. That holds only
 * while no chunk assigns to a variable that another imports. `load-chunk.cjs` runs them.
 *
 * @type {NonNullable<import('tsup').Options['plugins']>[number]}
 */
export const asCommonJs = {
  name: 'as-commonjs',
  async renderChunk(code) {
    const linked = code
      .replace(/\bimport\{([\w$, ]*)\}from("\.\/[\w-]+\.cjs")/g, (_, list, file) => {
        const names = pairsIn(list).map(([name, local = name]) => `${name}:${local}`);
        return `const{${names.join()}}=require(${file})`;
      })
      .replace(/\bimport("\.\/[\w-]+\.cjs")/g, 'require($1)')
      .replace(/\bimport\(("\.\/[\w-]+\.cjs")\)/g, 'Promise.resolve(require($1))')
      .replace(/(?<![\w$.])import\((?="[\w:@/-]+"\))/g, 'importModule(')
      .replace(/\bexport\{([\w$, ]*)\};?\s*$/, (_, list) => {
        const names = pairsIn(list).map(([local, name = local]) => `${name}:${local}`);
        return `module.exports={${names.join()}};`;
      })
      .replaceAll('import.meta.url', 'require("node:url").pathToFileURL(__filename)');
    // What is left are the imports of Node and of libraries.
    return transform(linked, { format: 'cjs', platform: 'node', minifyWhitespace: true });
  },
};
