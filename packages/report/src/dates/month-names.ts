import { monthNamed } from '@mangler/core/internal';

/** The words of any language, each with the dot that may shorten it. */
const WORDS = /([\p{L}\p{M}]+)\.?/gu;

const IN_ENGLISH = 'JanFebMarAprMayJunJulAugSepOctNovDec';
/** The shortest start of a name that stands for it. */
const FEWEST_LETTERS = 3;

/** Names are found without their capitals and accents, which exports often lose. */
function plain(word: string): string {
  return word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function wordsIn(text: string): string[] {
  return Array.from(text.matchAll(WORDS), ([, word]) => plain(word!));
}

/** Notes the month that a word stands for, or 0 if it stands for two. */
function note(months: Map<string, number>, word: string, month: number): void {
  months.set(word, (months.get(word) ?? month) === month ? month : 0);
}

/** The names of the months in one language, and in English. */
export class MonthNames {
  readonly #whole = new Map<string, number>();
  readonly #starts = new Map<string, number>();
  /** The other words of a long date: its weekday, and such as the `de` of `5 de marzo de 2024`. */
  readonly #idle = new Set<string>();

  constructor(locale: string) {
    const forms: Intl.DateTimeFormatOptions[] = [
      { month: 'long' },
      { month: 'short' },
      // Beside a day, many languages have another form of the name.
      { dateStyle: 'full' },
      { day: 'numeric', month: 'short' },
    ];
    for (const form of forms) {
      const format = new Intl.DateTimeFormat(locale, {
        ...form,
        calendar: 'gregory',
        timeZone: 'UTC',
      });
      // The first days of a year's months fall on every day of the week.
      for (let month = 1; month <= 12; month++) {
        for (const { type, value } of format.formatToParts(Date.UTC(2023, month - 1))) {
          const words = wordsIn(value);
          if (type === 'month' && words.length > 0) this.#learn(words.pop()!, month);
          for (const word of words) this.#idle.add(word);
        }
      }
    }
    // As spreadsheets write it, and no list of names has it.
    if (/^de\b/i.test(locale)) this.#learn('mrz', 3);
  }

  /** The month, from 1, that a word stands for; 0 for another word. */
  monthOf(word: string): number {
    const name = plain(word);
    return this.#whole.get(name) || monthNamed(word) || (this.#starts.get(name) ?? 0);
  }

  /** A date in words, as one in English. */
  translate(text: string): string {
    const spell = (written: string, word: string): string => {
      const month = this.monthOf(word);
      if (month > 0) return IN_ENGLISH.slice(3 * month - 3, 3 * month);
      return this.#idle.has(plain(word)) ? '' : written;
    };
    return text
      .replace(WORDS, spell)
      .replace(/^[\s,-]+/, '')
      .replace(/\s+/g, ' ')
      .trimEnd();
  }

  #learn(name: string, month: number): void {
    note(this.#whole, name, month);
    for (let end = FEWEST_LETTERS; end < name.length; end++) {
      note(this.#starts, name.slice(0, end), month);
    }
  }
}
