import type { Rule } from '../rule';
import * as all from './all';

export const RULES: readonly Rule[] = Object.values(all).sort((a, b) => (a.code < b.code ? -1 : 1));
