import {
  type Connection,
  createConnection,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { forPopUp } from '../text/phrases';
import { wellFormedJson } from '../text/surrogates';
import { paramsOf, type Phase, refusalOf } from './admission';

/** Time for the messages that came just before the end of the input, of which `exit` may be one. */
const LAST_MILLISECONDS = 100;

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
  process.stdin.once('close', () => setTimeout(() => process.exit(), LAST_MILLISECONDS));
  const options = { messageStrategy: admitting(writer) };
  return createConnection(new StreamMessageReader(process.stdin), writer, options);
}

function admitting(writer: MessageWriter): MessageStrategy {
  let phase: Phase = 'starting';
  return {
    handleMessage(given, next) {
      if (!Message.isRequest(given) && !Message.isNotification(given)) return next(given);
      const message = { ...given, params: paramsOf(given.method, given.params) };
      const { method } = message;
      if (!Message.isRequest(message))
        return phase === 'serving' || method === 'exit' ? next(message) : undefined;
      const error = refusalOf(message, phase)?.toJson();
      if (error) {
        const response: ResponseMessage = { jsonrpc: '2.0', id: message.id, error };
        return writer.write(response);
      }
      phase = method === 'shutdown' ? 'ending' : 'serving';
      return next(message);
    },
  };
}

function jsonOf(message: Message & Pick<ResponseMessage, 'error'> & { result?: unknown }): string {
  const { result, error, ...envelope } = message;
  // A client may show any error as a pop-up.
  if (error) return wellFormedJson({ ...envelope, error: { ...error, message: forPopUp(error.message) } });
  if (!(result instanceof RawJson)) return wellFormedJson(message);
  return `${wellFormedJson(envelope).slice(0, -1)},"result":${result.text}}`;
}
