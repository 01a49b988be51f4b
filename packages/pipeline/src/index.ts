export { Aggregate, type Lambda, type MapReduceRow, type Position } from './aggregate.js';
export { compilePipeline } from './compile-pipeline.js';
export { executePipeline } from './execute-pipeline.js';
export type { LambdaMaker } from './lambda-function.js';
export type { PipelineOptions, RunOptions } from './options.js';
export type { Program, Variable } from './program.js';
