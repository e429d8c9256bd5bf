const DEPTH = 12;
const loops = Array.from({ length: DEPTH }, (_, depth) => `${' '.repeat(depth)}for _ in ten:\n`);

/** Runs until it is cancelled or meets the time limit. */
export const ENDLESS_SCRIPT = `ten = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]\n${loops.join('')}${' '.repeat(DEPTH)}_ = 1\nreturn True\n`;
