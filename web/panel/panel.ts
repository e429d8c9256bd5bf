/** Fills #panel. `goToLine` moves the editor's cursor to a line, counted from 1. */
export function startPanel(goToLine: (line: number) => void): void {
  void goToLine;
}
