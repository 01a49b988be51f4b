import type { MessagePart, OptionMention } from '@mangler/mangler';
import { byId } from './dom.js';

function controlFor({ option, value }: OptionMention): string {
  if (option === 'types') {
    const [type] = Object.values(value ?? {}) as string[];
    return type ? `“Column type: ${type}”` : '“Column type”';
  }
  const field = byId('read-options', HTMLFormElement).elements.namedItem(option);
  if (!(field instanceof HTMLElement)) return `“${option}”`;
  const caption = field.closest('label')?.querySelector('.caption')?.firstChild?.textContent;
  if (value === undefined) return `“${caption}”`;
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const choices = field instanceof HTMLSelectElement ? [...field.options] : [];
  return `“${caption}: ${choices.find((choice) => choice.value === text)?.text ?? text}”`;
}

/** A reader's message, with each option called what "Reading options" calls it. */
export function withOptionNames(parts: readonly MessagePart[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : controlFor(part))).join('');
}
