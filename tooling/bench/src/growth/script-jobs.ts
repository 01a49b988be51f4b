import * as m from '@mangler/mangler';
import { onRows, type GrowthJob } from './inputs.js';

export const scriptJobs: Readonly<Record<string, GrowthJob>> = {
  compileLambda: onRows((data) => data.map(m.compileLambda('$.key.parts.map(p => p.code * 2)'))),
  Aggregate: onRows((data) =>
    new m.Aggregate(data).distinct('$.key').sort('$.group_name').unwind('key.parts').count(),
  ),
  'compilePipeline, a share of the total': onRows((data) =>
    m.compilePipeline('select("$.id / this.reduce((sum, row) => sum + row.id, 0)")')(data),
  ),
  'executePipeline, a path into a list variable': onRows((data) =>
    m.executePipeline('select("{{data[].key.parts.code}}.length")', [0], { data }),
  ),
  'executePipeline, one large document': onRows((data) =>
    m.executePipeline('unwind("data") distinct("$.data.key") toArray()', [{ data }]),
  ),
  'executePipeline, mapReduce': onRows((data) =>
    m.executePipeline(
      'mapReduce("{key: $.id % 2, value: [$.id]}", "_, all, more => all.concat(more)")',
      data,
    ),
  ),
};
