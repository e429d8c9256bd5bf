import { isMainThread } from 'node:worker_threads';
import { NODE_GUARD } from '../host/guard';
import { installGuard } from '../text/guard';

installGuard(NODE_GUARD);

// One bundle is both the command and the worker that the language server runs scripts in.
if (isMainThread) void import('./program').then(({ runCommandLine }) => runCommandLine());
else void import('../host/worker').then(({ serveJobs }) => serveJobs());
