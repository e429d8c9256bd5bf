import {
  type Connection,
  createConnection,
  type Message,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';

/** A request's answer that is JSON already. Parsing it to send it would round its numbers. */
export class RawJson {
  constructor(readonly text: string) {}
}

export function connectToStdio(): Connection {
  const encode = (message: Message): Promise<Uint8Array> => Promise.resolve(Buffer.from(jsonOf(message)));
  const writer = new StreamMessageWriter(process.stdout, {
    contentTypeEncoder: { name: 'application/json', encode },
  });
  // An editor that dies sends no `exit`.
  process.stdin.once('close', () => process.exit());
  return createConnection(new StreamMessageReader(process.stdin), writer);
}

function jsonOf(message: Message & { result?: unknown }): string {
  const { result, ...envelope } = message;
  if (!(result instanceof RawJson)) return JSON.stringify(message);
  return `${JSON.stringify(envelope).slice(0, -1)},"result":${result.text}}`;
}
