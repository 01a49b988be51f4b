/** Everything that the user has typed or ticked. */
export interface Query {
  readonly filter: string;
  readonly condition: string;
  readonly ignoreCase: boolean;
  readonly wholeArrays: boolean;
  readonly drilldown: boolean;
  readonly script: string;
  /** Whether the script is in the Aggregate.js language, and so is no report. */
  readonly isAggregate: boolean;
  readonly allowRegex: boolean;
  /** What is in each variable's box, with its name. */
  readonly variables: readonly (readonly [name: string, typed: string])[];
}

export const BLANK: Query = {
  filter: '',
  condition: '',
  ignoreCase: false,
  wholeArrays: false,
  drilldown: false,
  script: '',
  isAggregate: false,
  allowRegex: false,
  variables: [],
};
