import { StreamMessageReader } from 'vscode-languageserver/node';

/** Reads LSP or DAP from a process that may be stopped in the middle of a message. */
export function messageReader(stream) {
  const reader = new StreamMessageReader(stream);
  // Otherwise half a message starts a timer that re-arms for ever, even once the reader is disposed of.
  reader.partialMessageTimeout = 0;
  return reader;
}
