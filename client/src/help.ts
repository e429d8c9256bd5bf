import { commands, Disposable, type ExtensionContext, Uri } from 'vscode';

export function offerHelp({ extension, extensionUri }: ExtensionContext): Disposable {
  return Disposable.from(
    commands.registerCommand('sneq.help', () =>
      commands.executeCommand('markdown.showPreview', Uri.joinPath(extensionUri, 'dist/manual/README.md')),
    ),
    commands.registerCommand('sneq.getStarted', () =>
      commands.executeCommand('workbench.action.openWalkthrough', `${extension.id}#getStarted`),
    ),
  );
}
