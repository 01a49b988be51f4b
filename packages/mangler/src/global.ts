// The script-tag build. A page without modules has no other way to the plugin, so `Mangler` has it.
import { natives } from '@mangler/natives';
import { Aggregate } from '@mangler/pipeline';
import { Mangler } from './mangler.js';

Object.assign(globalThis, { Mangler: Object.assign(Mangler, { natives }), Aggregate });
