import { basename, resolve } from 'node:path';
import {
  commands,
  debug,
  type DebugConfiguration,
  Disposable,
  EvaluatableExpression,
  languages,
  Range,
  SourceBreakpoint,
  type TextDocument,
  Uri,
  window,
  workspace,
  type WorkspaceFolder,
} from 'vscode';
import { DEBUG_COMMAND, type Notifications } from '../../server/src/lsp/protocol';
import { DEBUG_TYPE } from './debug-adapter';
import { chooseCase, type ScriptArgument, scriptOf } from './script-choice';
import type { SneqClient } from './sneq-client';

export function offerDebugging(client: SneqClient): Disposable {
  return Disposable.from(
    commands.registerCommand(DEBUG_COMMAND, async (given: ScriptArgument, caseName: unknown) => {
      const configuration = await configurationFor(given);
      if (!configuration) return;
      const folder = workspace.getWorkspaceFolder(Uri.file(configuration.program));
      // A button passes its editor group in the place of the case.
      await debug.startDebugging(folder, {
        ...configuration,
        ...(typeof caseName === 'string' && { case: caseName }),
      });
    }),
    client.subscribe('sneq/startDebugging', (launch) => void debugBooking(launch)),
    debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      // With no launch.json, F5 gives a configuration without a request.
      resolveDebugConfiguration: async (_folder, given) => {
        if (given.request) return given;
        const configuration = await configurationFor(undefined);
        return configuration && { ...given, ...configuration };
      },
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given) => withCase(client, folder, given),
    }),
    languages.registerEvaluatableExpressionProvider('sneq', {
      provideEvaluatableExpression: async (document, position) => {
        const found = await client.ask('sneq/debugExpression', {
          uri: document.uri.toString(),
          offset: document.offsetAt(position),
        });
        return (
          found &&
          new EvaluatableExpression(
            new Range(document.positionAt(found.start), document.positionAt(found.end)),
          )
        );
      },
    }),
  );
}

async function debugBooking({ program, fixtureText }: Notifications['sneq/startDebugging']): Promise<void> {
  const uri = Uri.file(program);
  const configuration = await configurationFor(uri);
  if (!configuration) return;
  await debug.startDebugging(workspace.getWorkspaceFolder(uri), {
    ...configuration,
    // VS Code would fill in a `${...}` in the booking's text.
    fixtureText: fixtureText.replaceAll('$', '\\u0024'),
  });
}

export async function configurationFor(
  given: ScriptArgument,
): Promise<(DebugConfiguration & { program: string }) | undefined> {
  const script = await scriptOf(given);
  const uri = script && (await savedOnDisk(script));
  if (!uri) return undefined;
  const hasBreakpoint = debug.breakpoints.some(
    (each) =>
      each instanceof SourceBreakpoint && each.enabled && each.location.uri.toString() === uri.toString(),
  );
  return {
    type: DEBUG_TYPE,
    request: 'launch',
    name: basename(uri.fsPath),
    program: uri.fsPath,
    // Otherwise the session would be over before it is seen.
    stopOnEntry: !hasBreakpoint,
    internalConsoleOptions: 'openOnSessionStart',
  };
}

/** The debugger reads the script from disk. `undefined` if the user will not put it there. */
async function savedOnDisk({ uri, isDirty }: TextDocument): Promise<Uri | undefined> {
  if (uri.scheme === 'file') return isDirty ? workspace.save(uri) : uri;
  const agreed = await window.showInformationMessage(
    'To debug this script, save it as a file first.',
    'Save As...',
  );
  return agreed && workspace.saveAs(uri);
}

async function withCase(
  client: SneqClient,
  folder: WorkspaceFolder | undefined,
  configuration: DebugConfiguration,
): Promise<DebugConfiguration | undefined> {
  const [program, fixture] = [configuration.program, configuration.fixture].map((path: unknown) =>
    typeof path === 'string' && path ? resolve(folder?.uri.fsPath ?? '', path) : undefined,
  );
  // The debugger itself says what is wrong with a configuration.
  if (configuration.case || configuration.fixtureText || program === undefined) return configuration;
  const chosen = await chooseCase(client, 'Debug a case', Uri.file(program), fixture);
  return chosen && { ...configuration, ...chosen };
}
