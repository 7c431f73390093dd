// How the phonebook names a contact, by the user's setting: family name first, as a phone comes, or given name first.
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { type ContactDraft, textOfType } from '../../services/contacts/contact.js';
import { FieldType } from '../../services/contacts/uids.js';

export const UNNAMED = '(Unnamed)';

/** `TPbkNameOrder` */
const NameOrder = { familyFirst: 0, givenFirst: 1 } as const;

export const nameFormatOf = lazyState((_kernel: Kernel) => ({ order: NameOrder.familyFirst as number, separator: '' }));

/** The fields that make a title, in the order that lists are sorted by. */
export function titleTypes(kernel: Kernel): number[] {
  const names = [FieldType.familyName, FieldType.givenName];
  return [...(nameFormatOf(kernel).order === NameOrder.givenFirst ? names.reverse() : names), FieldType.companyName];
}

/** The names; or else the company, or a group's label; or else nothing. */
export function titleOf(kernel: Kernel, item: ContactDraft): string {
  const { order, separator } = nameFormatOf(kernel);
  const [first, second, company] = titleTypes(kernel).map((type) => textOfType(item, type).trim());
  const name = [first, second].filter(Boolean).join(order === NameOrder.familyFirst ? `${separator} ` : ' ');
  return name || company || textOfType(item, FieldType.templateLabel);
}
