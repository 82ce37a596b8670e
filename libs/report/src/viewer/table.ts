import type { Cell, TableBlock, TableRow } from '@seawright/contracts';
import { showDetails } from './details.ts';
import { element, formatNumber } from './dom.ts';
import type { Selection } from './selection.ts';

/** Rows are drawn this many at a time, so that ten thousand members open at once. */
const PAGE = 300;
const FILTERED_FROM = 20;

const collator = new Intl.Collator('en', { numeric: true });

function compareCells(a: Cell, b: Cell): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
}

export class Table {
  private readonly body: HTMLTableSectionElement;
  private readonly more: HTMLButtonElement;
  private readonly headers: HTMLElement[];
  private rows: readonly TableRow[];
  private filter = '';
  private limit = PAGE;
  private open?: TableRow;

  constructor(
    parent: HTMLElement,
    { columns, rows }: TableBlock,
    private readonly selection: Selection,
  ) {
    this.rows = rows;
    if (rows.length > FILTERED_FROM) this.addFilter(parent);
    const table = element('table', element('div', parent, '', 'scroll'));
    const header = element('tr', element('thead', table));
    this.headers = columns.map((name, column) => {
      const cell = element(
        'th',
        header,
        '',
        rows.some(({ cells }) => typeof cells[column] === 'number') ? 'number' : '',
      );
      element('button', cell, name).addEventListener('click', () => this.sortBy(column));
      return cell;
    });
    this.body = element('tbody', table);
    this.more = element('button', parent, '', 'more');
    this.more.addEventListener('click', () => {
      this.limit *= 4;
      this.draw();
    });
    for (const { member, details } of rows) if (member !== undefined && details) selection.details.set(member, details);
    selection.onPick((member) => this.mark(member));
    this.draw();
  }

  private addFilter(parent: HTMLElement): void {
    const input = element('input', parent);
    Object.assign(input, { type: 'search', placeholder: 'Filter', ariaLabel: 'Filter the rows' });
    input.addEventListener('input', () => {
      this.filter = input.value.toLowerCase();
      this.draw();
    });
  }

  private sortBy(column: number): void {
    const descending = this.headers[column].ariaSort === 'ascending';
    this.headers.forEach(
      (header, i) => (header.ariaSort = i !== column ? null : descending ? 'descending' : 'ascending'),
    );
    this.rows = this.rows.toSorted((a, b) => (descending ? -1 : 1) * compareCells(a.cells[column], b.cells[column]));
    this.draw();
  }

  private mark(member: string): void {
    for (const line of this.body.rows) line.classList.toggle('picked', line.dataset.member === member);
  }

  private draw(): void {
    const matching = this.rows.filter(({ cells }) => cells.join(' ').toLowerCase().includes(this.filter));
    this.body.replaceChildren();
    for (const row of matching.slice(0, this.limit)) this.drawRow(row);
    this.more.hidden = matching.length <= this.limit;
    this.more.textContent = `Show more (${this.limit} of ${matching.length} rows)`;
  }

  private drawRow(row: TableRow): void {
    const line = element('tr', this.body, '', row.failed ? 'failed' : '');
    for (const cell of row.cells)
      element(
        'td',
        line,
        typeof cell === 'number' ? formatNumber(cell) : (cell ?? '–'),
        typeof cell === 'string' ? '' : 'number',
      );
    if (row.member !== undefined) line.dataset.member = row.member;
    if (!row.details) return;
    line.classList.add('opens');
    line.addEventListener('click', () => {
      this.open = this.open === row ? undefined : row;
      this.draw();
      if (row.member !== undefined) this.selection.pick(row.member);
    });
    if (this.open !== row) return;
    const cell = element('td', element('tr', this.body, '', 'details'));
    cell.colSpan = row.cells.length;
    showDetails(cell, row.details);
  }
}
