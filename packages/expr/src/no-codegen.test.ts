import { expect, it } from 'vitest';
import { compileLambda } from './index.js';

it.runIf(process.env.MANGLER_NO_CODEGEN)('compiles a lambda where the engine refuses to', () => {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  expect(() => new Function('$', 'return $ + 1')).toThrow(EvalError);
  expect(compileLambda('$ + 1')(1)).toBe(2);
});
