import { placed, publish, type Place } from '@mangler/expr/internal';

/** Names the step, and the record if there is one, in an error of ours. */
export function explain(error: unknown, name: string, record: number, place?: Place): unknown {
  return publish(placed(error, place), `in ${name}${record ? `, record ${record}` : ''}`);
}
