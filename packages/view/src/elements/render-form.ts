import { isArray, isObject } from '@mangler/core';
import { checkOptions, getOwn, readVariable, RULES, wrongKind } from '@mangler/core/internal';
import { VARIABLE } from '../theme.js';
import { create } from './create.js';

/** A variable, as `report.variables` has it. */
export interface FormVariable {
  readonly name: string;
  readonly label: string;
  readonly type?: string | undefined;
  readonly choices?: readonly unknown[] | undefined;
  readonly default?: unknown;
  readonly optional?: boolean | undefined;
}

/** The options of `renderForm`. */
export interface FormOptions {
  /** What the fields start with, by name. Without one, a field starts with its default. */
  readonly values?: Readonly<Record<string, unknown>>;
  /** What to offer for some variables, by name, such as the shops that the data has. */
  readonly choices?: Readonly<Record<string, readonly unknown[]>>;
  /** Is given the values after each change, ready for `run`. A blank field is `''`. */
  readonly onChange?: (values: Record<string, unknown>) => void;
}

type Control = readonly [element: HTMLInputElement | HTMLSelectElement, read: () => unknown];

const BOX = `box-sizing:border-box;width:11em;max-width:100%;height:2.25em;padding:0 8px;font:inherit;border-radius:4px`;

function boxStyle(): string {
  return `${BOX};color:${VARIABLE.text};background:${VARIABLE.background};border:1px solid ${VARIABLE.muted}`;
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  return value === null || value === undefined ? '' : (value as string | number).toString();
}

/** With no type, `12` is a number and `true` a boolean. Quotes keep them text. */
function untyped(typed: string): unknown {
  return /^(?:".*"|'.*')$/s.test(typed) ? typed.slice(1, -1) : readVariable(typed);
}

function list(offered: readonly unknown[], value: unknown, mayBeBlank: boolean): Control {
  const isOffered = offered.some((choice) => textOf(choice) === textOf(value));
  // What the form holds is always in view, even if it is not among the choices.
  const all = [
    ...(mayBeBlank ? [''] : []),
    ...(isOffered || (mayBeBlank && textOf(value) === '') ? [] : [value ?? '']),
    ...offered,
  ];
  const select = create('select', boxStyle());
  for (const choice of all) {
    const text = typeof choice === 'boolean' ? (choice ? 'Yes' : 'No') : textOf(choice);
    const option = select.appendChild(create('option', '', text));
    if (textOf(choice) === textOf(value)) option.setAttribute('selected', '');
  }
  return [select, () => all[select.selectedIndex]];
}

/** Only a run knows which day that is, so the box stays blank for it. */
function isToday(variable: FormVariable): boolean {
  return variable.type === 'date' && variable.default === 'today()';
}

function controlFor(variable: FormVariable, given: unknown, offered = variable.choices): Control {
  const { type, optional = false } = variable;
  const usual = isToday(variable) ? undefined : variable.default;
  const value = given === undefined || given === '' ? usual : given;
  if (offered) return list(offered, value, optional);
  // A tick cannot be blank, so it suits only a variable that never is.
  if (type === 'boolean' && (optional || typeof value !== 'boolean'))
    return list([true, false], value, optional);
  const input = create(
    'input',
    type === 'boolean' ? 'width:1.25em;height:2.25em;margin:0' : boxStyle(),
  );
  input.type =
    type === 'boolean' ? 'checkbox' : type === 'number' || type === 'date' ? type : 'text';
  if (type === 'boolean') {
    input.checked = value as boolean;
    return [input, () => input.checked];
  }
  if (type === 'number') input.step = 'any';
  const needsQuotes = type === undefined && typeof value === 'string' && untyped(value) !== value;
  input.value = needsQuotes ? `"${value}"` : textOf(value);
  input.placeholder = textOf(variable.default);
  return [input, () => (type === undefined ? untyped(input.value) : input.value)];
}

/**
 * Makes a form with a labelled field for each of a report's variables: a box for a number, a date or
 * text, a tick, or a list of choices. It is never submitted; `onChange` has its values.
 *
 * @example
 * const ask = (report, run) => document.body.append(renderForm(report, { onChange: run }));
 */
export function renderForm(
  report: { readonly variables: readonly FormVariable[] },
  options?: FormOptions,
): HTMLFormElement {
  if (!isArray((report as Partial<typeof report> | undefined)?.variables)) {
    throw wrongKind('renderForm: the report', 'what compileReport gives', report);
  }
  const {
    values = {},
    choices = {},
    onChange,
  }: FormOptions = checkOptions('renderForm', options, {
    values: ['a plain object of values by name', isObject],
    choices: [
      'a plain object of lists by name',
      (value) => isObject(value) && Object.values(value).every(isArray),
    ],
    onChange: RULES.function,
  });
  const form = create('form', `display:flex;flex-wrap:wrap;gap:8px 16px;color:${VARIABLE.text}`);
  form.className = 'mangler-form';
  form.addEventListener('submit', (event) => event.preventDefault());
  const readers = report.variables.map((variable) => {
    const { name, label } = variable;
    const offered = getOwn(choices, name) as readonly unknown[] | undefined;
    const [control, read] = controlFor(variable, getOwn(values, name), offered);
    // A name would hide the form's own member of that name, such as `append`.
    control.setAttribute('data-name', name);
    control.setAttribute('aria-label', label);
    form.append(
      create(
        'label',
        'display:grid;gap:2px',
        create(
          'span',
          `font-size:0.875em;color:${VARIABLE.muted}`,
          isToday(variable) ? `${label} (today if blank)` : label,
        ),
        control,
      ),
    );
    return [name, read] as const;
  });
  form.addEventListener('input', () =>
    onChange?.({ ...values, ...Object.fromEntries(readers.map(([name, read]) => [name, read()])) }),
  );
  return form;
}
