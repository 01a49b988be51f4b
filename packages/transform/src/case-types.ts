/** The spellings that have a name. */
export type NamedCase = 'snake' | 'kebab' | 'camel' | 'title';

// prettier-ignore
type Separator =
  | '_' | '-' | '.' | ' ' | '/' | '\\' | ':' | ';' | ',' | '|' | '#' | '$' | '@' | '+' | '*' | '~'
  | '=' | '!' | '?' | '&' | '%' | '^' | '<' | '>' | '\t';

/**
 * How to spell a name: a named case, one character to join the words with, or that character after
 * `upper` or `lower`. Any character works; the type lists the usual ones.
 */
export type ToCase = NamedCase | Separator | `${'upper' | 'lower'}${Separator}`;

/** How to split a name into words. */
export type FromCase = ToCase | 'auto' | 'path';
