import { debug, DebugAdapterExecutable, type Disposable, type ExtensionContext } from 'vscode';
import { bundledCommand } from './bundle';

export const DEBUG_TYPE = 'sneq';

/** Each session gets a `sneq dap` of its own, on VS Code's own Node. */
export function offerDebugAdapter(context: ExtensionContext): Disposable {
  return debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
    createDebugAdapterDescriptor: ({ workspaceFolder }) =>
      new DebugAdapterExecutable(process.execPath, [bundledCommand(context), 'dap'], {
        cwd: workspaceFolder?.uri.fsPath,
        env: { ELECTRON_RUN_AS_NODE: '1' },
      }),
  });
}
