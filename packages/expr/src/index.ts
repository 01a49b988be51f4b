export { compileLambda } from './compile-lambda.js';
export type { LambdaOptions } from './options.js';
