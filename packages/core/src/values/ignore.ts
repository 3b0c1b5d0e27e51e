export function ignore(): void {
  // Its caller says why.
}
