/** A new element. Strings become text nodes, which is the only way that data gets into a page. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  // A Content Security Policy allows this, though it may forbid the attribute and a style sheet.
  element.style.cssText = style;
  element.append(...children);
  return element;
}

/** Calls back when an element gets its size, and whenever that changes. Test DOMs have no sizes. */
export function onResize(element: Element, listener: () => void): void {
  if (typeof ResizeObserver === 'function') new ResizeObserver(listener).observe(element);
}
