import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { folder } from '../support/folder';
import { messageReader } from '../support/message-reader';

export interface Server {
  readonly name: string;
  readonly command: string[];
  readonly fileName: string;
}

/** Ten lines that are both sneq and Python. Every tenth line is blank, to be edited. */
function block(index: number) {
  return [
    `def price_${index}(hours=0, units=1):`,
    `    line = {'hours': hours, 'rate': units * ${index}}`,
    "    amount = line['hours'] * line['rate']",
    '    for fee in [2, 4, 8]:',
    '        if fee > hours:',
    '            amount = amount + fee',
    '    return amount',
    '',
    `total = price_${index}(hours=${index === 0 ? 3 : 'total'}, units=2)`,
    '',
  ];
}

/** A language server with one document open. Each edit adds an undefined name, and waits to be told of it. */
export class ServerSession {
  #version = 1;
  #waiting: { name: string; done: () => void } | undefined;

  constructor(
    readonly server: Server,
    lineCount: number,
  ) {
    this.lines = Array.from({ length: lineCount / 10 }, (_, index) => block(index)).flat();
    this.lines[lineCount - 1] = '_ = [total, absent_1_]';
    this.root = folder({ [server.fileName]: this.lines.join('\n') });
    this.uri = pathToFileURL(join(this.root, server.fileName)).href;
  }

  /** The milliseconds from starting the process to the first diagnostics. */
  async start() {
    const began = performance.now();
    const [program, ...args] = this.server.command;
    this.child = spawn(program, args, { stdio: ['pipe', 'pipe', 'ignore'] });
    this.connection = createMessageConnection(messageReader(this.child.stdout), this.child.stdin);
    this.connection.onRequest(() => null);
    this.connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => {
      if (diagnostics.some(({ message }) => message.includes(this.#waiting?.name))) this.#waiting.done();
    });
    this.connection.listen();
    const rootUri = pathToFileURL(this.root).href;
    const capabilities = { textDocument: { publishDiagnostics: {} } };
    const workspaceFolders = [{ uri: rootUri, name: 'bench' }];
    await this.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri,
      workspaceFolders,
      capabilities,
    });
    await this.connection.sendNotification('initialized', {});
    await this.connection.sendNotification('workspace/didChangeConfiguration', { settings: {} });
    const languageId = this.server.fileName.endsWith('.py') ? 'python' : 'sneq';
    const textDocument = { uri: this.uri, languageId, version: 1, text: this.lines.join('\n') };
    await this.#reported('absent_1_', 'didOpen', { textDocument });
    return performance.now() - began;
  }

  /** The milliseconds from an edit to its diagnostics. `place` runs from 0, the top, to 1, the end. */
  async edit(place: number) {
    const line = 9 + 10 * Math.round(place * (this.lines.length / 10 - 1));
    const range = { start: { line, character: 0 }, end: { line, character: this.lines[line].length } };
    const name = `absent_${++this.#version}_`;
    // The length varies, so that everything after the edit moves.
    this.lines[line] = `_ = [total, ${name}${'x'.repeat(this.#version % 2)}]`;
    const began = performance.now();
    await this.#reported(name, 'didChange', {
      textDocument: { uri: this.uri, version: this.#version },
      contentChanges: [{ range, text: this.lines[line] }],
    });
    return performance.now() - began;
  }

  /** Resident memory, which only Linux tells this way. */
  mebibytes() {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${this.child.pid}/status`, 'utf8'))[1]) / 1024;
  }

  stop() {
    this.connection.dispose();
    this.child.kill('SIGKILL');
  }

  #reported(name: string, method: string, params: object) {
    return new Promise<void>((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`${this.server.name} never reported ${name}.`)),
        60_000,
      );
      this.#waiting = { name, done: () => resolve(clearTimeout(timer)) };
      this.connection.sendNotification(`textDocument/${method}`, params).catch(reject);
    });
  }
}
