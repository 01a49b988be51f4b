import { byId } from './dom.js';

/** An option as the readers' messages write it: `footer`, or `footer: "skip"`. */
const OPTION = /`(\w+)(?:: ?["']?([^`]*?)["']?)?`/g;

/** A reader's message, with each option called what "Reading options" calls it. */
export function withOptionNames(message: string): string {
  const { elements } = byId('read-options', HTMLFormElement);
  return message.replace(OPTION, (written, name: string, value: string | undefined) => {
    if (name === 'types') {
      const type = /"(\w+)"\}$/.exec(value ?? '')?.[1];
      return type ? `“Column type: ${type}”` : '“Column type”';
    }
    const field = elements.namedItem(name);
    if (!(field instanceof HTMLElement)) return written;
    const caption = field.closest('label')?.querySelector('.caption')?.firstChild?.textContent;
    if (value === undefined) return `“${caption}”`;
    const choices = field instanceof HTMLSelectElement ? [...field.options] : [];
    return `“${caption}: ${choices.find((choice) => choice.value === value)?.text ?? value}”`;
  });
}
