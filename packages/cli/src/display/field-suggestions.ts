import { isResult } from '@keepgoing/core';
import { suggestFields } from '@keepgoing/files/internal';

/** The types of a file go by so many of its first records. */
const SAMPLE = 1000;
/** So many files are sampled. */
const FILES = 5;

function literal(name: string): string {
  // Only a computed name makes a member of this one.
  if (name === '__proto__') return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

/** Gathers the first records of the first files, and says which `fields` fit them. */
export class FieldSuggestions {
  readonly #samples = new Map<string, unknown[]>();

  see(file: string, items: readonly unknown[]): void {
    if (!this.#samples.has(file) && this.#samples.size < FILES) this.#samples.set(file, []);
    const sample = this.#samples.get(file);
    sample?.push(...items.slice(0, SAMPLE - sample.length).filter((item) => !isResult(item)));
  }

  /** Ready to be pasted into a job. Files that get the same fields share them. */
  lines(): string[] {
    const files = new Map<string, string[]>();
    for (const [file, sample] of this.#samples) {
      const members = Object.entries(suggestFields(sample)).map(([name, type]) => `${literal(name)}: '${type}'`);
      const text = members.join(', ');
      if (text) files.set(text, [...(files.get(text) ?? []), file]);
    }
    return [...files].flatMap(([text, names]) => [
      '',
      `The first records of ${names.join(', ')} suggest:`,
      `  fields: { ${text} }`,
    ]);
  }
}
