import { publish } from '@mangler/expr/internal';

export function published<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw publish(error);
  }
}
