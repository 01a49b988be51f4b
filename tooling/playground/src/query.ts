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
  /** The value in each variable's field, with its name. */
  readonly variables: readonly (readonly [name: string, value: unknown])[];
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
