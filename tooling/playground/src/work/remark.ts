import { ManglerError } from '@mangler/mangler';
import { messageOf } from '../wording.js';

/** What is wrong, or looks wrong, in one field of the query. */
export interface Remark {
  readonly field: 'filter' | 'condition' | 'script' | 'variables';
  readonly message: string;
  /** Where in the field's text the mistake is. */
  readonly offset?: number | undefined;
}

/** Carries the reason why a query gives no result out of the step that met it. */
export class QueryError extends Error {
  readonly problem: Remark;

  constructor(field: Remark['field'], message: string, offset?: number) {
    super(message);
    this.problem = { field, message, offset };
  }
}

/** Does work whose failure is the fault of this field. */
export function blame<Result>(field: Remark['field'], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { offset, option }: Partial<ManglerError> = error instanceof ManglerError ? error : {};
    const cure = option === 'allowRegex' ? ' Tick “Allow regular expressions”.' : '';
    throw new QueryError(field, messageOf(error) + cure, offset);
  }
}
