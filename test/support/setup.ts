import { loadParser } from '../../server/src/syntax/parse';

export const mochaHooks = { beforeAll: () => loadParser('dist') };
