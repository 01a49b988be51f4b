export { bson } from './bson.js';
export { explainReport, type ReportExplanation } from './explain-report.js';
export type { MongoReportOptions } from './options.js';
export { streamReport } from './stream-report.js';
