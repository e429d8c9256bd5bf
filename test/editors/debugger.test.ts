import { inVSCode } from './support/vscode';
import { sees } from './support/workbench';

const FEES = `# sneq: rate
def fee(hours=0):
    amount = hours * 20
    return amount

units = reservation['units']
total = fee(hours=reservation['duration'] / 3600)
return {'rate': total / (units - 1), 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
`;
const CASES = {
  cases: {
    alone: { reservation: { units: 1 } },
    trio: { reservation: { units: 3, duration: 7200 } },
  },
};

/** Waits for the yellow bar to lie on the line that holds `text`. */
async function stopsAt({ editor, page }, text) {
  await page.waitForFunction(
    ([root, wanted]) => {
      const top = root.querySelector('.view-overlays .debug-top-stack-frame-line')?.parentElement.style.top;
      const line = [...root.querySelectorAll('.view-line')].find(({ style }) => style.top === top);
      return line?.textContent.replaceAll('\u00a0', ' ').includes(wanted);
    },
    [await editor.elementHandle(), text],
  );
}

const press = ({ page }, button) => page.locator(`.debug-toolbar [aria-label^="${button}"]`).click();
const debugConsole = ({ page }) => page.locator('.repl .monaco-list-row');

async function finish(vscode) {
  await press(vscode, 'Continue');
  await vscode.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  await vscode.command('View: Show Explorer');
}

describe('The debugger in VS Code', () => {
  inVSCode('stops at a breakpoint, steps in and back, and works out expressions', async (vscode) => {
    const { page } = vscode;
    await vscode.open({ 'fees.sneq': FEES, 'fees.fixture.json': CASES });
    await vscode.lens('Run trio').waitFor();
    await vscode.command('View: Show Run and Debug');
    const { x, y } = await vscode.pointOf('total');
    await page.mouse.click(x, y);
    await page.keyboard.press('F9');
    await vscode.lens('Debug').last().click();
    await stopsAt(vscode, '3600');
    await sees(page.locator('.debug-variables .monaco-list-row'), /units.*3/);
    await sees(page.locator('.debug-variables .monaco-list-row'), 'Context');

    await vscode.hover("'duration'");
    await sees(page.locator('.debug-hover-widget'), '7200');
    await press(vscode, 'Step Into');
    await stopsAt(vscode, 'hours * 20');
    await press(vscode, 'Step Over');
    await stopsAt(vscode, 'return amount');
    await page.locator('.repl-input-wrapper').click();
    await page.keyboard.type('amount + 2');
    await page.keyboard.press('Enter');
    await sees(debugConsole(vscode), /\b42\b/);
    await press(vscode, 'Step Back');
    await stopsAt(vscode, 'hours * 20');
    await press(vscode, 'Reverse');
    await stopsAt(vscode, '3600');

    await finish(vscode);
    await sees(debugConsole(vscode), /20\.00 per hour/);
  });

  inVSCode('asks for the case on F5, debugs the unsaved text, and stops at a crash', async (vscode) => {
    const { page } = vscode;
    await vscode.open({ 'crash.sneq': FEES, 'crash.fixture.json': CASES });
    await vscode.lens('Run trio').waitFor();
    await vscode.command('View: Show Run and Debug');
    await vscode.replaceWord('20', '35');
    await page.keyboard.press('F5');
    await vscode.choose('alone');
    await stopsAt(vscode, 'def fee');
    await press(vscode, 'Continue');
    await sees(page.locator('.exception-widget'), /zero/i);
    await sees(page.locator('.debug-variables .monaco-list-row'), /total.*(35|70)/);
    await press(vscode, 'Step Back');
    await page.locator('.exception-widget').waitFor({ state: 'detached' });
    await press(vscode, 'Continue');
    await page.locator('.exception-widget').waitFor();
    await finish(vscode);
  });

  inVSCode('asks to save an untitled script before debugging it', async (vscode) => {
    await vscode.command('File: New Untitled Text File');
    await vscode.command('Change Language Mode');
    await vscode.page.keyboard.type('sneq');
    await vscode.choose('sneq');
    await vscode.page.keyboard.type('return 6 * 7');
    await vscode.lens('Debug').click();
    await vscode.notifications.getByRole('button', { name: 'Save As...' }).click();
    const input = vscode.page.locator('.quick-input-box input');
    await vscode.page.locator('.quick-input-list .monaco-list-row').first().waitFor();
    await input.fill(`${vscode.folder}/pasted.sneq`);
    await input.press('Enter');
    await vscode.page.locator('.debug-toolbar').waitFor();
    await stopsAt(vscode, 'return 6');
    await sees(vscode.page.locator('.tab.active'), 'pasted.sneq');
    await finish(vscode);
  });
});
