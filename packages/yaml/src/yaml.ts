import type { Format } from '@mangler/formats';
import type { ScannedFormat } from '@mangler/formats/internal';

const format: ScannedFormat<string> = {
  name: 'yaml',
  extensions: ['yaml', 'yml'],
  options: {
    documents: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  },
  async open(input, settings, notes) {
    const { yamlContent } = await import('./read.js');
    return yamlContent(input, settings, notes);
  },
  async *write(records, options) {
    const { writeYaml } = await import('./write.js');
    yield* writeYaml(records, options);
  },
};

/**
 * YAML, to read and to write. One document is read as a JSON file is, and of several each is a record.
 * Its code and library are loaded when it is first used.
 *
 * A repeated key, `.nan` and `.inf` are errors. An alias gives a copy. A file may have 32 million
 * characters, a document 6 million tokens and 400 levels, and aliases may add 2 million values.
 *
 * Records are written as one list, unless the first is an object that was read as one of several
 * documents, or the option `documents` says otherwise.
 *
 * @example
 * (await readValue('mode: 0644\nlogs: !Ref Bucket', { format: yaml })).value; // { mode: '0644', logs: { '!Ref': 'Bucket' } }
 */
export const yaml: Format<string> = format;
