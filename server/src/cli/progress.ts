import { cut } from '../text/surrogates';

const QUIET_MILLISECONDS = 1000;
const ERASE_LINE = '\r\x1b[K';

/** Silent for a short run. Then one line that changes on a terminal, and a line now and then in a log. */
export class Progress {
  private due = performance.now() + QUIET_MILLISECONDS;
  private isShown = false;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  show(text: string): void {
    if (performance.now() < this.due) return;
    const { isTTY, columns } = this.stream;
    this.stream.write(isTTY ? ERASE_LINE + cut(text, 0, (columns || 80) - 1) : `${text}\n`);
    this.isShown = isTTY;
    this.due = performance.now() + (isTTY ? 100 : 5000);
  }

  clear(): void {
    if (this.isShown) this.stream.write(ERASE_LINE);
  }
}
