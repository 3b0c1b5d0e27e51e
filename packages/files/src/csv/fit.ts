import { namedWidth } from './columns.ts';
import { commonest } from './guess.ts';
import type { Reading } from '../reading/reading.ts';

/** How many records are watched. */
const WATCHED = 100;

/** Watches the first rows, and gives a notice if they suggest that the wrong line was taken for the header. */
export class FitWatch {
  readonly #reading: Reading;
  readonly #named: number;
  readonly #misfits: number[] = [];
  #fits = 0;
  #isDone: boolean;

  constructor(reading: Reading, header: readonly string[] | null) {
    this.#reading = reading;
    this.#named = namedWidth(header ?? []);
    // A header that has the columns asked for is the right one.
    this.#isDone = !header || reading.settings.columns !== undefined;
  }

  see(cells: readonly string[], isRow: boolean): void {
    if (this.#isDone) return;
    // A spreadsheet pads the lines above a table, so that the table's rows spill into columns without a name.
    if (isRow && cells.slice(this.#named).every((cell) => cell === '')) this.#fits++;
    else this.#misfits.push(cells.length);
    if (this.#fits + this.#misfits.length === WATCHED) this.end();
  }

  end(): void {
    if (this.#isDone) return;
    this.#isDone = true;
    const { width, count } = commonest(this.#misfits);
    if (count <= this.#fits) return;
    this.#reading.notice(
      `the header has ${this.#named} name${this.#named > 1 ? 's' : ''}, but most records have ${width} ` +
        `cell${width > 1 ? 's' : ''}; if the header is on another line set headerLine, or else check the delimiter`,
    );
  }
}
