// What the scripts of the review and play pages share. This runs in the browser.
import type { Calls } from './local-server.js';

type Child = Node | string | false | undefined;

/** Strings become text nodes, so nothing that a guest or a user wrote is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(Object.assign(document.createElement(tag), properties), ...children);
}

export function box(className: string, ...children: Child[]): HTMLDivElement {
  return element('div', { className }, ...children);
}

export function filled<Parent extends HTMLElement>(parent: Parent, ...children: Child[]): Parent {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return parent;
}

export function button(label: string, onclick: () => unknown, className = '', key = ''): HTMLButtonElement {
  const hint = key !== '' && element('kbd', { ariaHidden: 'true' }, key);
  return element('button', { type: 'button', className, onclick }, label, hint);
}

export function brand(command: string): HTMLElement {
  return element('h1', { className: 'brand' }, 'epocuke ', element('span', {}, command));
}

/** The server's calls, with the types that the server gave them. */
export function serverCalls<Api extends Calls>() {
  return async <Name extends keyof Api & string>(
    name: Name,
    ...argument: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> => {
    const request = { method: 'POST', body: JSON.stringify(argument[0] ?? null) };
    const response = await fetch(`/${name}${location.search}`, request).catch(() => {
      throw new Error('epocuke has stopped. Start it again, and open the new address.');
    });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };
}

/** Shows whatever goes wrong in a corner of the page, until the next click or key. */
export function showErrors(): void {
  const toast = element('pre', { className: 'toast', role: 'alert', hidden: true });
  document.body.append(toast);
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    Object.assign(toast, { textContent: (event.reason as Error).message, hidden: false });
  });
  for (const type of ['click', 'keydown']) addEventListener(type, () => (toast.hidden = true), true);
}
