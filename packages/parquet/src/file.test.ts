import type { FileMetaData } from 'hyparquet';
import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { ParquetFile } from './file.js';

it('passes an empty row group, and refuses one that unpacks to too much before reading it', async () => {
  const chunk = { path_in_schema: ['v'], total_uncompressed_size: 3_000_000_000n, num_values: 5n };
  const metadata = {
    schema: [{ name: 'root', num_children: 1 }, { name: 'v' }],
    row_groups: [{ num_rows: 0n }, { num_rows: 5n, columns: [{}, { meta_data: chunk }] }],
  } as unknown as FileMetaData;
  const file = new ParquetFile({ byteLength: 0, slice: () => new ArrayBuffer(0) }, metadata);
  await expect(file.groups(['v']).next()).rejects.toThrow(refusal('limit', 'rows 1 to 5'));
});
