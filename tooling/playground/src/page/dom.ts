/** The element of the page with this id, checked to be of its kind. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${kind.name} with the id "${id}"`);
}

/** A new element. Strings become text nodes, which is the only way that data gets into the page. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function button(label: string, listener: () => void): HTMLButtonElement {
  const element = create('button', '', label);
  element.addEventListener('click', listener);
  return element;
}

export function setText(id: string, text: string): void {
  const element = byId(id, HTMLElement);
  // A live region reads out whatever is written to it, even the same words again.
  if (element.textContent !== text) element.textContent = text;
}

export function setList(id: string, items: readonly string[]): void {
  byId(id, HTMLElement).replaceChildren(...items.map((item) => create('li', '', item)));
}

export function onClick(id: string, listener: () => void): void {
  byId(id, HTMLButtonElement).addEventListener('click', listener);
}
