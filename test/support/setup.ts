import { NODE_GUARD } from '../../server/src/host/guard';
import { loadParser } from '../../server/src/syntax/parse';
import { installGuard } from '../../server/src/text/guard';

installGuard(NODE_GUARD);

export const mochaHooks = { beforeAll: () => loadParser('dist') };
