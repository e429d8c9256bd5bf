// Joins the page to VS Code.
import type { FromPage, ToPage } from '../src/preview/messages';
import { startPage } from './page';

declare function acquireVsCodeApi(): { postMessage(message: FromPage | 'loaded'): void };

const extension = acquireVsCodeApi();
const show = startPage((message) => extension.postMessage(message));
window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => show(data));
extension.postMessage('loaded');
