import { join } from 'node:path';
import { readdirSync } from 'node:fs';
import { BUNDLE } from '../support/command';
import { figure, printTable, ratio, timeInTurns } from './measure';

export function compareExploring() {
  const rows = readdirSync('examples', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.sneq'))
    .sort()
    .map((name) => {
      const commands = ['explore', 'check'].map((each) => [
        process.execPath,
        BUNDLE,
        each,
        join('examples', name),
      ]);
      const [explore, check] = timeInTurns(commands, 3);
      return [name, figure(explore), figure(check), ratio(explore, check)];
    });
  printTable(['Template', '`sneq explore`, ms', '`sneq check`, ms', 'Ratio (aim: at most 5)'], rows);
}
