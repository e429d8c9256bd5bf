import type { ExtensionContext } from 'vscode';

/** The path of the `sneq` command inside the extension. */
export function bundledCommand(context: ExtensionContext): string {
  const manifest = context.extension.packageJSON as { bin: { sneq: string } };
  return context.asAbsolutePath(manifest.bin.sneq);
}
