import { code } from '../text/phrases';
import { invalid } from './failures';
import type { Feature } from './feature';

/** Serves the commands of the features that were set up before it. */
export const commands: Feature = (client) => {
  client.connection.onExecuteCommand(({ command, arguments: args }, token) => {
    const handle = client.commands.get(command);
    if (!handle) throw invalid(`There is no command ${code(command)}.`);
    return handle(Array.isArray(args) ? args : [], token);
  });
  return { executeCommandProvider: { commands: [...client.commands.keys()] } };
};
