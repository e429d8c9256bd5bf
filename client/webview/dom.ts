export function all(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)];
}

export function part(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The preview has no #${id}.`);
  return element;
}

/** Changes only what differs, so that a control keeps its caret, its open list and a click that is under way. */
export function redraw(element: Element, markup: string): void {
  const template = document.createElement('template');
  template.innerHTML = markup;
  matchChildren(element, template.content);
}

/** A node that stays is never moved, as that would take the focus from it. */
function matchChildren(present: Node, wanted: Node): void {
  const idOf = (node: Node): string => (node instanceof Element ? node.id : '');
  const children = [...wanted.childNodes];
  const ids = new Set(children.map(idOf).filter(Boolean));
  const rest = [...present.childNodes];
  for (const child of children) {
    const id = idOf(child);
    // A node without an id does not look past one that is still wanted.
    const index = rest.findIndex((each) =>
      id ? idOf(each) === id : ids.has(idOf(each)) || (!idOf(each) && each.nodeName === child.nodeName),
    );
    const match = rest[index];
    if (match?.nodeName !== child.nodeName || idOf(match) !== id) {
      present.insertBefore(child, rest[0] ?? null);
      continue;
    }
    for (const skipped of rest.splice(0, index + 1).slice(0, -1)) skipped.remove();
    if (match instanceof Element && child instanceof Element) {
      matchAttributes(match, child);
      matchChildren(match, child);
    } else if (match.nodeValue !== child.nodeValue) match.nodeValue = child.nodeValue;
  }
  for (const left of rest) left.remove();
}

function matchAttributes(present: Element, wanted: Element): void {
  for (const name of present.getAttributeNames())
    if (!wanted.hasAttribute(name)) present.removeAttribute(name);
  for (const { name, value } of [...wanted.attributes])
    if (present.getAttribute(name) !== value) present.setAttribute(name, value);
}
