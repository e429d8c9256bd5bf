import { part } from '../../client/webview/dom';

/** These are the editor's to open. */
const OWN_FILE = /\.(sneq|fixture\.json)$/i;

/** Tells of each export that is picked or dropped, and with `undefined` that it was closed. */
export function startImporting(onExport: (file: File | undefined) => void): void {
  const input = part('export') as HTMLInputElement;
  const use = (file: File | undefined): void => {
    part('forget-export').hidden = !file;
    part('forget-export').textContent = `Close ${file?.name ?? 'the export'}`;
    onExport(file);
  };
  part('choose-export').addEventListener('click', () => input.click());
  part('forget-export').addEventListener('click', () => {
    use(undefined);
    part('choose-export').focus();
  });
  input.addEventListener('change', () => {
    const [file] = input.files ?? [];
    // So that picking the same file again is a change too.
    input.value = '';
    if (file) use(file);
  });
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  // Ahead of the editor, which would take the bookings into the script, and so into storage.
  const onDrop = (event: DragEvent): void => {
    const file = [...(event.dataTransfer?.files ?? [])].find(({ name }) => !OWN_FILE.test(name));
    if (!file) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    use(file);
  };
  window.addEventListener('drop', onDrop, { capture: true });
}
