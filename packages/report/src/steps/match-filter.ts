import { describe } from '@mangler/core/internal';
import { Fault, placed, type Node, type Place } from '@mangler/expr/internal';
import { metered } from '@mangler/extract/internal';
import { literalText } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';

/** A filter as a script has it, checked. */
export interface Filter {
  readonly text: string;
  readonly place: Place;
}

export function readFilter(node: Node, example: string, trial: ReportRun): Filter {
  const text = literalText('A filter', example, node);
  const { place } = node;
  if (/^\s*$|^\$[.[]/.test(text)) {
    throw Fault.syntax(`A filter names what to find, with no $ before it, as in ${example}`, place);
  }
  try {
    metered(trial).omit({}, text);
  } catch (error) {
    throw placed(Fault.from(error), place);
  }
  return { text, place };
}

/** Makes the function that is told whether a filter matched. One that never did gets a note. */
export function watchMatches(run: ReportRun, { text, place }: Filter): (matched: boolean) => void {
  let [wasTried, hasMatched] = [false, false];
  run.learnings.push({
    partial: () => [wasTried, hasMatched],
    merge([tried, matched]: [boolean, boolean]) {
      wasTried ||= tried;
      hasMatched ||= matched;
    },
  });
  run.notes.atEnd(() => {
    if (!wasTried || hasMatched) return;
    const problem = `The filter ${describe(text)} matched nothing in any record. Capital letters matter, and an item of a list is written [], as in "orders[].id"`;
    run.notes.add('no-match', place, problem);
  });
  return (matched) => {
    wasTried = true;
    hasMatched ||= matched;
  };
}
