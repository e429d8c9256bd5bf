import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { StreamMessageWriter } from 'vscode-languageserver/node';
import { BUNDLE } from '../support/command';
import { folder } from '../support/folder';
import { messageReader } from '../support/message-reader';

/** A DAP client of the built command. DAP frames its messages as LSP does. */
export class Debugger {
  output = '';
  #messages = new EventEmitter();
  #seq = 0;

  constructor(files) {
    this.program = join(folder(files), 'job.sneq');
    this.child = spawn(process.execPath, [BUNDLE, 'dap'], { stdio: ['pipe', 'pipe', 'inherit'] });
    this.writer = new StreamMessageWriter(this.child.stdin);
    messageReader(this.child.stdout).listen((message) => {
      if (message.event === 'output') this.output += message.body.output;
      if (message.event === 'stopped' || message.event === 'exited')
        this.#messages.emit('halt', message.body);
      if (message.type === 'response') this.#messages.emit(`answer ${message.request_seq}`, message);
    });
    running.push(this.child);
  }

  async request(command, args = {}) {
    const answer = once(this.#messages, `answer ${++this.#seq}`);
    await this.writer.write({ seq: this.#seq, type: 'request', command, arguments: args });
    const [{ success, message, body }] = await answer;
    if (!success) throw new Error(message);
    return body;
  }

  /** Where the request leaves the script: `step 3`, with the line of each frame, or `exit 0`. */
  async go(command, args = { threadId: 1 }) {
    const halted = once(this.#messages, 'halt');
    await this.request(command, args);
    const [{ reason, exitCode }] = await halted;
    if (!reason) return `exit ${exitCode}`;
    this.frames = (await this.request('stackTrace', { threadId: 1 })).stackFrames;
    return `${reason} ${this.frames.map(({ line }) => line).join(' ')}`;
  }

  async evaluate(expression, frame = 0) {
    return (await this.request('evaluate', { expression, frameId: this.frames[frame].id })).result;
  }

  async breakAt(...breakpoints) {
    return (await this.request('setBreakpoints', { source: { path: this.program }, breakpoints }))
      .breakpoints;
  }
}

const running = [];
afterEach(() => running.splice(0).forEach((child) => child.kill()));

/** Launched, and waiting for `configurationDone`. */
export async function debug(script, { fixture = {}, ...launch } = {}) {
  const client = new Debugger({ 'job.sneq': script, 'job.fixture.json': fixture });
  await client.request('initialize', { adapterID: 'sneq' });
  await client.request('launch', { program: client.program, ...launch });
  return client;
}
