import { join, sep } from 'node:path';
import ts from 'typescript';
import { entries } from '../manifest.ts';

export interface Declared {
  name: string;
  /** Whether the declarations promise it at run time. */
  isValue: boolean;
  /** One for each overload. None for what is passed on from another package. */
  nodes: ts.Node[];
}

export function descendants(node: ts.Node) {
  const found = [node];
  for (const parent of found) parent.forEachChild((child) => void found.push(child));
  return found;
}

/** What the built declarations in `folder` export from each entry, and the unexported types that those mention. */
export function readApi(folder: string) {
  const paths = entries.map(({ declarations }) => join(folder, declarations));
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, lib: ['lib.es5.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const isOurs = (node: ts.Node) => join(node.getSourceFile().fileName).startsWith(join(folder, 'dist', sep));
  const isAlias = (symbol: ts.Symbol) => Boolean(symbol.flags & ts.SymbolFlags.Alias);
  const resolve = (symbol: ts.Symbol) => (isAlias(symbol) ? checker.getAliasedSymbol(symbol) : symbol);
  const nodesOf = (symbol: ts.Symbol) =>
    (resolve(symbol).declarations ?? [])
      .map((node): ts.Node => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => isOurs(node) && !ts.isSourceFile(node) && ts.isSourceFile(node.parent));
  const isValue = (symbol: ts.Symbol): boolean =>
    isAlias(symbol)
      ? !symbol.declarations!.some(ts.isTypeOnlyImportOrExportDeclaration) &&
        isValue(checker.getImmediateAliasedSymbol(symbol)!)
      : Boolean(symbol.flags & ts.SymbolFlags.Value);
  const describe = (symbol: ts.Symbol) => ({ name: symbol.name, isValue: isValue(symbol), nodes: nodesOf(symbol) });
  const byName = (a: Declared, b: Declared) => a.name.localeCompare(b.name, 'en');

  const exported = new Map<string, Declared[]>();
  for (const [index, { name }] of entries.entries()) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(paths[index]!)!)!;
    exported.set(name, checker.getExportsOfModule(module).map(describe).sort(byName));
  }

  const supporting: Declared[] = [];
  const reached = new Set([...exported.values()].flat().flatMap(({ nodes }) => nodes));
  for (const node of reached) {
    for (const identifier of descendants(node).filter(ts.isIdentifier)) {
      const symbol = checker.getSymbolAtLocation(identifier);
      const fresh = symbol ? nodesOf(symbol).filter((declaration) => !reached.has(declaration)) : [];
      if (fresh.length > 0) supporting.push(describe(resolve(symbol!)));
      for (const declaration of fresh) reached.add(declaration);
    }
  }
  return { exported, supporting: supporting.sort(byName) };
}
