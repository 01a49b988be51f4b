import { startPart, type PartJob } from '@mangler/report/internal';
import { PartReader, type Assignment, type Part } from './part-reader.js';

/** What another thread does for a file: it sends each part that it has read. */
export async function serve(assignment: Assignment, send: (part: Part) => void): Promise<void> {
  const reader = new PartReader(assignment, () => startPart(assignment.job as PartJob));
  for (let part; (part = await reader.next());) send(part);
}
