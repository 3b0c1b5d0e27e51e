import { formatFigure } from './figures.ts';
import type { Measured } from './rounds.ts';
import { judge } from './targets.ts';

/** A Markdown table, padded so that it also reads in a terminal. The first `textColumns` are flush left. */
export function table(rows: string[][], textColumns: number): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(3, ...rows.map((row) => row[column]?.length ?? 0)));
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column < textColumns ? '-' : ':'));
  const pad = (cell: string, column: number): string =>
    cell[column < textColumns ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  return rows
    .toSpliced(1, 0, rule)
    .map((row) => `| ${row.map(pad).join(' | ')} |`)
    .join('\n');
}

export function suiteTable({ suite: { meter, cases, contenders, baseline, casesAsRows }, figures }: Measured): string {
  const cells = (contender: string, name: string): string[] => {
    const [best, worst] = figures.range(contender, name);
    const figure = formatFigure(best) + (worst > best ? ` (+${Math.round((100 * (worst - best)) / best)}%)` : '');
    if (!baseline) return [figure];
    const base = figures.best(baseline.contender, name);
    if (baseline.show === 'ratio') return [figure, `${formatFigure(best / base)}×`];
    return [figure, (best >= base ? '+' : '') + formatFigure(best - base)];
  };
  const names = Object.keys(cases);
  const against = baseline ? [`${baseline.show === 'ratio' ? 'against' : 'over'} ${baseline.contender}`] : [];
  const rows = Object.keys(contenders).map((row) => [row, ...names.flatMap((name) => cells(row, name))]);
  const all = [[meter.unit, ...names.flatMap((name) => [name, ...against])], ...rows];
  return table(casesAsRows ? (all[0] ?? []).map((_, column) => all.map((row) => row[column] ?? '')) : all, 1);
}

export function targetTable(all: Iterable<Measured>): string {
  const rows = [...all].flatMap(({ suite, figures }) =>
    (suite.targets ?? []).map((target) => [suite.title, ...judge(target, figures)]),
  );
  return rows.length > 0 ? table([['work', 'figure', 'measured', 'target', 'result'], ...rows], 2) : '';
}
