import type { Topic } from './assumption';
import { CONTEXT_TOPICS } from './context';
import { EFFECT_TOPICS } from './effects';
import { LANGUAGE_TOPICS } from './language';
import { LIBRARY_TOPICS } from './libraries';
import { PYTHON_TOPICS } from './python';

export const ASSUMPTION_TOPICS: readonly Topic[] = [
  ...LANGUAGE_TOPICS,
  ...PYTHON_TOPICS,
  ...LIBRARY_TOPICS,
  ...CONTEXT_TOPICS,
  ...EFFECT_TOPICS,
];
