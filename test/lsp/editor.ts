import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { BUNDLE } from '../support/command';
import { folder, writeFiles } from '../support/folder';
import { messageReader } from '../support/message-reader';

/** An LSP client of the built command, in a folder of its own. */
export class Editor {
  /** Every request and notification from the server. */
  received = [];
  /** The server's output, as it was written. */
  wire = '';
  /** What the editor answers to each request of the server's. */
  answer = () => null;
  #arrivals = new EventEmitter();
  #taken = new Set();
  #version = 0;

  constructor(args) {
    this.folder = join(folder({}), 'My lab é#1');
    this.child = spawn(process.execPath, [BUNDLE, 'lsp', ...args], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.exited = once(this.child, 'exit');
    this.child.stdout.on('data', (chunk) => (this.wire += chunk));
    this.connection = createMessageConnection(messageReader(this.child.stdout), this.child.stdin);
    const receive = (method, params) => {
      this.received.push({ method, params });
      this.#arrivals.emit('message');
    };
    this.connection.onNotification(receive);
    this.connection.onRequest((method, params) => {
      receive(method, params);
      return this.answer();
    });
    // Fails the requests that are waiting, should the server die.
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  request = (method, ...rest) => this.connection.sendRequest(method, ...rest);
  notify = (method, params) => this.connection.sendNotification(method, params);
  uriOf = (name) => pathToFileURL(join(this.folder, name)).href;
  write = (files) => writeFiles(this.folder, files);

  /** The script is never written to disk. Later calls concern it. */
  open(text, uri = this.uriOf('job.sneq')) {
    this.uri = uri;
    const textDocument = { uri, languageId: 'sneq', version: ++this.#version, text };
    return this.notify('textDocument/didOpen', { textDocument });
  }

  change(...contentChanges) {
    const textDocument = { uri: this.uri, version: ++this.#version };
    return this.notify('textDocument/didChange', { textDocument, contentChanges });
  }

  ask(feature, params) {
    return this.request(`textDocument/${feature}`, { textDocument: { uri: this.uri }, ...params });
  }

  run(args = [this.uri], ...token) {
    return this.request('workspace/executeCommand', { command: 'sneq.run', arguments: args }, ...token);
  }

  /** The parameters of the oldest such message that no earlier call has given. */
  async next(method) {
    for (;;) {
      const message = this.received.find((each) => each.method === method && !this.#taken.has(each));
      if (message) {
        this.#taken.add(message);
        return message.params;
      }
      await once(this.#arrivals, 'message');
    }
  }

  /** The codes of the next diagnostics. */
  async codes() {
    return (await this.next('textDocument/publishDiagnostics')).diagnostics.map(({ code }) => code);
  }

  async close() {
    this.connection.dispose();
    this.child.kill();
    await this.exited;
  }
}

const running = [];
afterEach(() => Promise.all(running.splice(0).map((editor) => editor.close())));

/** A server that lasts until the end of the test, and has been sent nothing yet. */
export function launchEditor(args = ['--stdio']) {
  const editor = new Editor(args);
  running.push(editor);
  return editor;
}

/** By default the client offers nothing, not even a root. */
export async function startEditor({ capabilities = {}, files = {}, args, answer } = {}) {
  const editor = launchEditor(args);
  if (answer) editor.answer = answer;
  editor.write(files);
  editor.server = await editor.request('initialize', { processId: null, rootUri: null, capabilities });
  await editor.notify('initialized', {});
  return editor;
}

export function range(line, start, end) {
  return { start: { line, character: start }, end: { line, character: end } };
}
