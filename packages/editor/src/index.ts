export { reportLanguage } from './report-language.js';
