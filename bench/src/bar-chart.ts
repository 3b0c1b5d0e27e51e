import { formatFigure } from './figures.ts';

export interface Bar {
  label: string;
  best: number;
  range: [low: number, high: number];
  highlight: boolean;
}

/** Bars on one linear scale from zero. */
export interface Panel {
  title: string;
  bars: Bar[];
}

const WIDTH = 760;
const MARGIN = 24;
const BAR_LEFT = 250;
const BAR_SPAN = 430;
const ROW = 24;

// The chart brings its own background, because an image cannot know the colour of the page around it.
const STYLE = `
text { font: 13px system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; fill: #1f2328 }
.title { font-size: 18px; font-weight: 700 } .panel { font-weight: 700 } .note { fill: #59636e }
.card { fill: #fff; stroke: #d1d9e0 } .bar { fill: #afb8c1 } .highlight { fill: #2f81f7 } .range { stroke: #1f2328 }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 } .note { fill: #9198a1 }
  .card { fill: #0d1117; stroke: #3d444d } .bar { fill: #59636e } .range { stroke: #e6edf3 }
}`;

function text(x: number, y: number, attributes: string, words: string): string {
  const escaped = words.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

function drawPanel({ title, bars }: Panel, top: number): string[] {
  const most = Math.max(...bars.map(({ range }) => range[1]));
  const length = (figure: number): number => Math.max(1, Math.round((BAR_SPAN * figure) / most));
  const rows = bars.flatMap(({ label, best, range: [low, high], highlight }, index) => {
    const y = top + ROW * (index + 1);
    return [
      text(BAR_LEFT - 10, y, 'text-anchor="end"', label),
      `<rect class="${highlight ? 'highlight' : 'bar'}" x="${BAR_LEFT}" y="${y - 13}" width="${length(best)}" height="17"/>`,
      `<path class="range" d="M${BAR_LEFT + length(low)} ${y - 4.5}H${BAR_LEFT + length(high)}"/>`,
      text(BAR_LEFT + length(high) + 8, y, 'text-anchor="start"', formatFigure(best)),
    ];
  });
  return [text(MARGIN, top, 'class="panel"', title), ...rows];
}

export function barChart(title: string, note: string, panels: Panel[]): string {
  const parts = [text(MARGIN, 38, 'class="title"', title), text(MARGIN, 60, 'class="note"', note)];
  let top = 96;
  for (const panel of panels) {
    parts.push(...drawPanel(panel, top));
    top += ROW * panel.bars.length + 40;
  }
  const height = top - 16;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="card" x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
