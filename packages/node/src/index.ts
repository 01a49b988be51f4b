export { openFile, type OpenFileOptions } from './open-file.js';
export { saveFile, type SaveFileOptions } from './save-file.js';
