// Everything on the page is built from elements and text nodes. No string is ever parsed as HTML.
export type Child = Node | string | false | undefined;

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function element(tag: string, className: string, ...children: Child[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  fill(made, ...children);
  return made;
}

export function button(label: string, title: string, action: (self: HTMLButtonElement) => unknown): HTMLButtonElement {
  const made = element("button", "", label) as HTMLButtonElement;
  made.title = title;
  made.addEventListener("click", () => action(made));
  return made;
}
