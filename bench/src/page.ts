const SECTION = /(<!-- bench:([\w-]+) -->)[^]*?(<!-- \/bench -->)/g;

/** Replaces what stands between `<!-- bench:NAME -->` and `<!-- /bench -->`. Sections and markers must pair up. */
export function fillPage(page: string, sections: ReadonlyMap<string, string>): string {
  const unplaced = new Set(sections.keys());
  const filled = page.replace(SECTION, (_, open: string, name: string, close: string) => {
    if (!unplaced.delete(name)) throw new Error(`the page has a marker "${name}" that is unknown or repeated`);
    return [open, sections.get(name), close].join('\n\n');
  });
  if (unplaced.size > 0) throw new Error(`the page has no marker for ${[...unplaced].join(', ')}`);
  return filled;
}
