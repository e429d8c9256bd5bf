import type { InitializeParams, ServerCapabilities } from 'vscode-languageserver';
import type { Client } from './client';
import type { OpenScripts } from './open-scripts';

/** Sets up its handlers, and gives the capabilities that they serve. `server.ts` lists every feature. */
export type Feature = (client: Client, scripts: OpenScripts, params: InitializeParams) => ServerCapabilities;
