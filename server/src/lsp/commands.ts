import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import { code } from '../text/phrases';
import type { Feature } from './feature';

/** Serves the commands of the features that were set up before it. */
export const commands: Feature = (client) => {
  client.connection.onExecuteCommand(({ command, arguments: args }, token) => {
    const handle = client.commands.get(command);
    if (!handle) throw invalid(`There is no command ${code(command)}.`);
    return handle(args ?? [], token);
  });
  return { executeCommandProvider: { commands: [...client.commands.keys()] } };
};

export function invalid(message: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}
