/** A bar would end the cell, and a bare * or < would start markup. */
const inCell = (text: string): string =>
  text
    .split('`')
    .map((part, i) => (i % 2 === 0 ? part.replace(/[*<]/g, '\\$&') : part))
    .join('`')
    .replaceAll('|', '\\|');

export const table = (columns: readonly string[], rows: readonly (readonly string[])[]): string =>
  [columns, columns.map(() => '---'), ...rows].map((cells) => `| ${cells.map(inCell).join(' | ')} |`).join('\n');

export const page = (title: string, blocks: readonly string[]): string =>
  `${[`# ${title}`, '<!-- Written by "npm run docs". -->', ...blocks].join('\n\n')}\n`;
