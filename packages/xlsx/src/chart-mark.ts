/** The defined name of the series on the sheet that we write for a chart. That sheet holds no records. */
export const CHART_SERIES = 'Mangler_chart_series';
