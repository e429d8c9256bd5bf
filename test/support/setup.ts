import { NODE_GUARD } from '../../server/src/host/guard';
import { loadBuiltParser } from '../../server/src/host/parser';
import { installGuard } from '../../server/src/text/guard';

installGuard(NODE_GUARD);

export const mochaHooks = { beforeAll: () => loadBuiltParser('dist') };
