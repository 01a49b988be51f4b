export { natives } from './natives.js';
