import { registerPlugin } from '@mangler/core';
import { natives } from './natives.js';

registerPlugin(natives);
