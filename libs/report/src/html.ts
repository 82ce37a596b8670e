/** More digits than these are never shown, and would only make the page larger. */
const DIGITS = 8;
const shortened = (_key: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(DIGITS)) : value;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Users' names stay text, whatever they hold. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character]);

/** JSON that cannot end the script element that holds it. */
export const embedJson = (value: unknown): string => JSON.stringify(value, shortened).replaceAll('<', '\\u003c');

export const listHtml = (items: readonly string[], className = ''): string =>
  items.length === 0
    ? ''
    : `<ul class="${className}">${items.map((item) => `<li>${escapeHtml(item)}</li>`).join('')}</ul>`;
