import { ErrorCodes, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { failureText } from '../text/unusable';

export function invalid(message: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}

/** Anything that was thrown, as an answer that a user can read. */
export function answerTo(error: unknown): ResponseError<unknown> {
  if (error instanceof ResponseError) return error;
  return error instanceof Error && error.name === 'AbortError'
    ? new ResponseError(LSPErrorCodes.RequestCancelled, 'The run was cancelled.')
    : new ResponseError(LSPErrorCodes.RequestFailed, failureText(error));
}
