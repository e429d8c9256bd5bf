// Retakes the README's picture, in real VS Code with the packaged extension.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { openWindow } from '../test/editors/support/window';
import { eventually, sees } from '../test/editors/support/workbench';

const PICTURE = 'docs/preview.png';
const FILES = ['tiered-rate.sneq', 'tiered-rate.fixture.json'];

async function retake() {
  const { vscode, close } = await openWindow();
  try {
    await vscode.page.setViewportSize({ width: 1720, height: 880 });
    await vscode.open(Object.fromEntries(FILES.map((name) => [name, readFileSync(`examples/${name}`)])));
    await vscode.command('View: Toggle Primary Side Bar Visibility');
    await vscode.lens('Run a case...').click();
    await vscode.choose('all three tiers');
    await sees(vscode.preview, 'Price against duration');
    await eventually(async () => assert.ok((await vscode.endOfLineNotes()).includes('cents = 48000')));
    await vscode.command('Notifications: Clear All Notifications');
    await vscode.page.mouse.move(0, 0);
    await vscode.page.screenshot({ path: PICTURE });
  } finally {
    await close();
  }
}

void retake();
