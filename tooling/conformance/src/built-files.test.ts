import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { expect, it } from 'vitest';

it('shares one registry and one error class between the ESM and CommonJS builds', () => {
  const program = `
    import { createRequire } from 'node:module';
    const globals = Reflect.ownKeys(globalThis).length;
    const esm = await import('@mangler/core');
    const cjs = createRequire(import.meta.url)('@mangler/core');
    const [esmAll, cjsAll] = [await import('@mangler/mangler'), createRequire(import.meta.url)('@mangler/mangler')];
    const untouched = Reflect.ownKeys(globalThis).length === globals;
    class Box {}
    cjs.registerType(Box, { get: () => 'direct' });
    const undo = esm.registerPlugin({ name: 'p', types: [[Box, { get: () => 'plugin' }]] });
    const reads = [cjs.get(new Box(), 'x'), undo(), esm.get(new Box(), 'x')];
    console.log(JSON.stringify({
      twoCopies: esm.get !== cjs.get,
      untouched,
      names: [esmAll.Mangler().constructor.name, esmAll.Aggregate.name, cjsAll.Aggregate.name],
      reads,
      errors: [new esm.ManglerError('limit', '') instanceof cjs.ManglerError, new cjs.ManglerError('limit', '') instanceof esm.ManglerError],
      chains: [esmAll.isMangler(cjsAll.Mangler()), esmAll.extract(cjsAll.Mangler({ a: 1 }), 'a')],
    }));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', program], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual({
    twoCopies: true,
    names: ['Chain', 'Aggregate', 'Aggregate'],
    untouched: true,
    reads: ['plugin', null, 'direct'],
    errors: [true, true],
    chains: [true, [1]],
  });
});

it('loads the script-tag build where there is no module system, and defines two globals', () => {
  const context = createContext({}, { codeGeneration: { strings: false } });
  runInContext(
    readFileSync(
      new URL('../../../packages/mangler/dist/mangler.global.js', import.meta.url),
      'utf8',
    ),
    context,
  );
  expect(Object.keys(context)).toEqual(['Mangler', 'Aggregate']);
  const program = `
    Mangler.registerPlugin(Mangler.natives);
    const numbers = Mangler({ in: new Set([{ n: 1 }, { n: 2 }]) }).extract('n').items;
    new Aggregate(numbers).select('$ * 10').toArray().join();`;
  expect(runInContext(program, context)).toBe('10,20');
});
