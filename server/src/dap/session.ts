import { basename, resolve } from 'node:path';
import {
  DebugSession,
  Event,
  ExitedEvent,
  InitializedEvent,
  Response,
  TerminatedEvent,
} from '@vscode/debugadapter';
import type { DebugProtocol as Protocol } from '@vscode/debugprotocol';
import { DISK, realPath } from '../host/disk';
import { loadBuiltParser } from '../host/parser';
import { hasFailed } from '../simulation/simulate';
import { PLAIN } from '../simulation/text/layout';
import { textReport } from '../simulation/text/report';
import type { Script } from '../syntax/ast';
import { parse } from '../syntax/parse';
import { code, forPopUp } from '../text/phrases';
import { wellFormedJson } from '../text/surrogates';
import { failureText, Unusable } from '../text/unusable';
import { withinBudget } from '../values/budget';
import { readScript } from '../workspace/scripts';
import { type Breakpoint, breakTest, placeBreakpoints } from './breakpoints';
import { type Launch, launch } from './launch';
import { isMove, type Move, type ReplayFrame } from './replay';
import { VariableTree } from './variables';
import { compileWatch } from './watch';

const THREAD = { id: 1, name: 'script' };
const LONGEST_ANSWER = 10_000;

const CAPABILITIES: Protocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsStepBack: true,
  supportsEvaluateForHovers: true,
  supportsExceptionInfoRequest: true,
};

/** Serves DAP on standard input and output until the editor ends it. */
export async function startDebugAdapter(): Promise<void> {
  await loadBuiltParser();
  new Session().start(process.stdin, process.stdout);
}

function wellFormed<Message>(message: Message): Message {
  return JSON.parse(wellFormedJson(message)) as Message;
}

class Session extends DebugSession {
  private launched: Launch | undefined;
  private isConfigured = false;
  /** The editor's first line and column. */
  private origin = { line: 1, column: 1 };
  /** By the editor's own path, as it may have one script open under several. */
  private readonly breakpoints = new Map<string, Breakpoint[]>();
  private readonly tree = new VariableTree();

  override sendResponse(response: Protocol.Response): void {
    super.sendResponse(wellFormed(response));
  }

  override sendEvent(event: Protocol.Event): void {
    super.sendEvent(wellFormed(event));
  }

  /** The library's own dispatch refuses a client that omits `pathFormat`, and shows users stack traces. */
  protected override dispatchRequest(request: Protocol.Request): void {
    const response: Protocol.Response = new Response(request);
    try {
      response.body = this.answer(request.command, (request.arguments ?? {}) as never);
    } catch (error) {
      const message = failureText(error);
      const body = {
        error: {
          id: 1,
          format: '{cause}',
          variables: { cause: forPopUp(message) },
          showUser: request.command === 'launch',
        },
      };
      return this.sendResponse({ ...response, success: false, message, body });
    }
    this.sendResponse(response);
    this.followUp(request.command);
  }

  private answer(command: string, args: never): object | undefined {
    if (isMove(command)) return this.current && { allThreadsContinued: true };
    switch (command) {
      case 'initialize':
        return this.initialize(args);
      case 'launch':
        return void (this.launched = launch(args));
      case 'configurationDone':
        return void (this.isConfigured = true);
      case 'setBreakpoints':
        return this.setBreakpoints(args);
      case 'threads':
        return { threads: [THREAD] };
      case 'stackTrace':
        return this.stackTrace(args);
      case 'scopes':
        return { scopes: this.tree.scopes(this.frame(args)) };
      case 'variables':
        return { variables: this.tree.children(args) };
      case 'evaluate':
        return this.evaluate(args);
      case 'exceptionInfo':
        return {
          exceptionId: 'Crash',
          description: this.current.replay.crash?.message,
          breakMode: 'unhandled',
        };
      // The script is never under way between two requests, so there is nothing to pause.
      case 'pause':
      case 'setExceptionBreakpoints':
      case 'disconnect':
        return undefined;
      default:
        throw new Unusable(`The sneq debugger does not offer ${code(command)}.`);
    }
  }

  /** The events that must come after a request's response. */
  private followUp(command: string): void {
    if (command === 'initialize') this.sendEvent(new InitializedEvent());
    else if (command === 'disconnect') this.shutdown();
    else if (isMove(command)) this.move(command);
    else if (['launch', 'configurationDone'].includes(command) && this.launched && this.isConfigured)
      this.begin(this.launched);
  }

  private get current(): Launch {
    if (!this.launched) throw new Unusable('No script has been launched.');
    return this.launched;
  }

  private initialize({
    linesStartAt1,
    columnsStartAt1,
    pathFormat,
  }: Protocol.InitializeRequestArguments): Protocol.Capabilities {
    if (pathFormat === 'uri') throw new Unusable('The sneq debugger takes paths, not URIs.');
    this.origin = { line: linesStartAt1 === false ? 0 : 1, column: columnsStartAt1 === false ? 0 : 1 };
    return CAPABILITIES;
  }

  private begin({ notes, stopOnEntry, noDebug }: Launch): void {
    for (const note of notes) this.output(`${note}\n`, 'console');
    if (noDebug) this.finish();
    else this.move(stopOnEntry ? 'stepIn' : 'continue', stopOnEntry);
  }

  private move(move: Move, isEntry = false): void {
    const { replay, path } = this.current;
    this.tree.reset();
    const breakpoints = [...this.breakpoints].flatMap(([marked, set]) =>
      isSameFile(marked, path) ? set : [],
    );
    const breaks = breakTest(replay, breakpoints, (text, line) => this.output(`${text}\n`, 'stdout', line));
    // One budget for all the conditions on the way, however many there are.
    const reason = withinBudget(() => replay.move(move, breaks));
    if (!reason) return this.finish();
    const text = reason === 'exception' ? replay.crash?.message : undefined;
    if (text) this.output(`${text}\n`, 'stderr');
    const stop = {
      reason: isEntry && reason === 'step' ? 'entry' : reason,
      text,
      // Editors would say "exception", which in sneq is a normal end.
      description: text && 'Paused on a crash',
      threadId: THREAD.id,
      allThreadsStopped: true,
    };
    this.sendEvent(new Event('stopped', stop));
  }

  private finish(): void {
    const { run, result } = this.current.replay;
    this.output(textReport({ ...run, results: [{ ...result, recording: undefined }] }, PLAIN), 'stdout');
    this.sendEvent(new ExitedEvent(Number(hasFailed(result))));
    this.sendEvent(new TerminatedEvent());
  }

  private output(output: string, category: string, line?: number): void {
    const place = line === undefined ? {} : { source: this.source(), line: line - 1 + this.origin.line };
    this.sendEvent(new Event('output', { category, output, ...place }));
  }

  private source(): Protocol.Source {
    return { name: basename(this.current.path), path: this.current.path };
  }

  private setBreakpoints({
    source: { path = '' },
    breakpoints = [],
  }: Protocol.SetBreakpointsArguments): object {
    const wanted = breakpoints.map((each) => ({ ...each, line: each.line + 1 - this.origin.line }));
    const placed = placeBreakpoints(() => this.scriptAt(path), wanted);
    this.breakpoints.set(
      pathKey(path),
      placed.filter((each) => typeof each !== 'string'),
    );
    return {
      breakpoints: placed.map((each) =>
        typeof each === 'string'
          ? { verified: false, reason: 'failed', message: each }
          : { verified: true, line: each.line - 1 + this.origin.line },
      ),
    };
  }

  /** After the launch, the launched text, as the file may have been edited since. Throws `Unusable`. */
  private scriptAt(path: string): Script {
    if (!this.launched) return parse(readScript(DISK, path).text);
    if (isSameFile(this.launched.path, path)) return this.launched.replay.run.checked.script;
    throw new Unusable('This is not the script that is being debugged.');
  }

  private stackTrace({ startFrame = 0, levels }: Protocol.StackTraceArguments): object {
    const { replay } = this.current;
    const frames = replay.frames().map(({ name, at }, index): Protocol.StackFrame => {
      const { line, column } = replay.run.checked.lines.positionAt(at.start);
      return {
        id: index + 1,
        name,
        source: this.source(),
        line: line - 1 + this.origin.line,
        column: column - 1 + this.origin.column,
      };
    });
    return {
      stackFrames: frames.slice(startFrame, levels ? startFrame + levels : undefined),
      totalFrames: frames.length,
    };
  }

  /** Without an id, the script's own frame. */
  private frame({ frameId }: { frameId?: number }): ReplayFrame {
    const frame = this.current.replay.frames().at(frameId === undefined ? -1 : frameId - 1);
    if (!frame) throw new Unusable('The script is not stopped there.');
    return frame;
  }

  private evaluate(args: Protocol.EvaluateArguments): object {
    const answer = compileWatch(args.expression, this.current.replay.run)(this.frame(args));
    const { value, ...rest } = this.tree.described(answer, `(${args.expression})`, LONGEST_ANSWER);
    return { result: value, ...rest };
  }
}

function isSameFile(one: string, other: string): boolean {
  return pathKey(realPath(one)) === pathKey(realPath(other));
}

/** Editors differ in the case that they give a Windows drive letter. */
function pathKey(path: string): string {
  return process.platform === 'win32' ? resolve(path).toLowerCase() : resolve(path);
}
