import { displayName } from '../host/disk';
import { writePage } from '../host/page';

export function pageCommand(file: string): void {
  writePage(file);
  process.stdout.write(
    `Wrote ${displayName(file)}. Open it in a browser, mail it, or put it on a web server.\n`,
  );
}
