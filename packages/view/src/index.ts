export { pickChart } from './chart/pick-chart.js';
export { renderChart, type ChartOptions } from './elements/render-chart.js';
export { renderForm, type FormOptions, type FormVariable } from './elements/render-form.js';
export { renderTable, type TableOptions } from './elements/render-table.js';
export { toHtml } from './page/to-html.js';
export { toMarkdown } from './page/to-markdown.js';
export { toSvg, type SvgOptions } from './page/to-svg.js';
