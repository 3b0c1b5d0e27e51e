import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { SUITES } from './catalog.ts';
import { CHARTS, drawChart } from './charts.ts';
import { machineTable } from './machine.ts';
import { fillPage } from './page.ts';
import type { Measured } from './rounds.ts';
import { suiteTable, targetTable } from './tables.ts';

const inDocs = (name: string): string => fileURLToPath(new URL(`../../docs/${name}`, import.meta.url));

/** The text of the page and of each chart, by path. */
export async function renderDocuments(all: ReadonlyMap<string, Measured>): Promise<Map<string, string>> {
  const documents = new Map<string, string>();
  const sections = new Map<string, string>().set('machine', machineTable()).set('targets', targetTable(all.values()));
  for (const name of Object.keys(SUITES)) {
    const measured = all.get(name);
    sections.set(name, measured ? suiteTable(measured) : 'Not measured in this run.');
  }
  for (const [name, chart] of Object.entries(CHARTS)) {
    documents.set(inDocs(`${name}.svg`), drawChart(chart, all));
    sections.set(`${name}-chart`, `![${chart.title}](${name}.svg)`);
  }
  const filepath = inDocs('benchmarks.md');
  const page = fillPage(readFileSync(filepath, 'utf8'), sections);
  return documents.set(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
}
