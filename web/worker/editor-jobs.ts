import { templateTexts } from '../../server/src/workspace/templates';

export const EDITOR_JOBS = { template: templateTexts };
