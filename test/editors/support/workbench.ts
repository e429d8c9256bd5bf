import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { writeFiles } from '../../support/folder';

/** What a user does in a VS Code window. Parts of the window are Playwright locators, which wait by themselves. */
export class Workbench {
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
  }

  get editor() {
    return this.page.locator('.editor-group-container.active .editor-instance > .monaco-editor');
  }

  get output() {
    return this.page.locator('.part.panel .output-view .view-lines');
  }

  /** The page inside the preview's two frames. */
  get preview() {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('body');
  }

  get previewTab() {
    return this.page.locator('.tab', { hasText: /^(Preview|Replay|Compare) / });
  }

  get statusBar() {
    return this.page.locator('.part.statusbar');
  }

  get notifications() {
    return this.page.locator('.notifications-toasts');
  }

  squiggles(severity) {
    return this.editor.locator(`.squiggly-${severity}`);
  }

  lens(title) {
    return this.editor.locator('.codelens-decoration a').getByText(title, { exact: true });
  }

  /** What decorations add at the ends of lines. It is drawn by CSS, so it is no part of any element's text. */
  endOfLineNotes() {
    return this.page
      .locator('.view-line span[class*="TextEditorDecorationType"]')
      .evaluateAll((spans) => spans.map((span) => getComputedStyle(span, '::after').content))
      .then((contents) =>
        contents.filter((content) => content !== 'none').map((content) => JSON.parse(content)),
      );
  }

  write(files) {
    writeFiles(this.folder, files);
  }

  /** Writes the files and opens the first, or the one named. */
  async open(files, shown = Object.keys(files)[0]) {
    this.write(files);
    const path = join(this.folder, shown);
    const name = path.split('/').at(-1);
    await this.#pick(path, name);
    await this.page.locator('.tab.active', { hasText: name }).waitFor();
    await this.editor.locator('.view-line').first().waitFor();
  }

  /** Runs a command of the palette, by its full title. */
  async command(title) {
    await this.#pick(`>${title}`, title);
  }

  /** The palette closes whenever an editor that is opening or closing takes the focus, so it is opened again. */
  async #pick(typed, label) {
    for (let triesLeft = 8; ; triesLeft--) {
      try {
        await this.page.keyboard.press('F1');
        await this.page.locator('.quick-input-box input').fill(typed, { timeout: 5000 });
        return await this.choose(label, { timeout: 5000 });
      } catch (error) {
        if (triesLeft === 0) throw error;
        await this.page.keyboard.press('Escape');
      }
    }
  }

  /** Answers the file dialog with this title. While it is busy it replaces what is typed, and ignores Enter. */
  async pickFile(title, name) {
    const heading = this.page.locator('.quick-input-title', { hasText: title });
    const input = this.page.locator('.quick-input-box input');
    const path = join(this.folder, name);
    await heading.waitFor();
    await this.page.locator('.quick-input-list .monaco-list-row').first().waitFor();
    await eventually(async () => {
      if (!(await heading.isVisible())) return;
      await input.fill(path, { timeout: 3000 });
      await this.page.waitForTimeout(500);
      if ((await input.inputValue({ timeout: 3000 })) === path) await input.press('Enter', { timeout: 3000 });
      await heading.waitFor({ state: 'hidden', timeout: 3000 });
    });
  }

  /** Clicks an entry of the open quick pick. */
  async choose(label, options = {}) {
    await this.page
      .locator('.quick-input-list .label-name')
      .getByText(label, { exact: true })
      .first()
      .click(options);
  }

  /** The middle of the first occurrence of `text` in the editor. */
  async pointOf(text) {
    const line = this.editor.locator('.view-line', { hasText: text }).first();
    return line.evaluate((element, wanted) => {
      let offset = element.textContent.replaceAll('\u00a0', ' ').indexOf(wanted) + (wanted.length >> 1);
      const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (offset >= texts.nextNode().length) offset -= texts.currentNode.length;
      const range = document.createRange();
      range.setStart(texts.currentNode, offset);
      range.setEnd(texts.currentNode, offset + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, text);
  }

  /** Points at `text`, and gives the hover. Wait for the lenses first: they move the lines. */
  async hover(text) {
    const { x, y } = await this.pointOf(text);
    await this.page.mouse.move(x, y, { steps: 4 });
    return this.page.locator('.monaco-hover:visible');
  }

  /** Selects the word with a double click, and types over it. */
  async replaceWord(word, typed) {
    const { x, y } = await this.pointOf(word);
    await this.page.mouse.dblclick(x, y);
    await this.page.keyboard.type(typed);
    await this.page.keyboard.press('Escape');
  }

  /** Puts the cursor in `text`, and takes the quick fix whose title holds `title`. */
  async quickFix(text, title) {
    const { x, y } = await this.pointOf(text);
    const entry = this.page.locator('.action-widget .monaco-list-row', { hasText: title });
    // Diagnostics that arrive meanwhile can cancel the menu.
    await eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.mouse.click(x, y);
      await this.page.keyboard.press('Control+.');
      // The menu ignores the mouse until it has moved.
      await entry.hover({ force: true, timeout: 3000 });
      await entry.click({ timeout: 3000 });
    });
  }

  /** Leaves the window as the next test expects it: no debugger, editor, panel or notification. */
  async reset() {
    await this.page.mouse.move(0, 0);
    await this.page.keyboard.press('Escape');
    // First, or it would take the focus from the palette when the editor beside it closes.
    if (await this.previewTab.count()) await this.previewTab.click({ button: 'middle' });
    if (await this.page.locator('.debug-toolbar').isVisible()) await this.page.keyboard.press('Shift+F5');
    for (const dirty = this.page.locator('.tab.dirty'); await dirty.count();) {
      await this.command('View: Revert and Close Editor');
      // The tab goes a moment after the command returns.
      await setTimeout(300);
    }
    await this.command('View: Close All Editors');
    if (await this.page.locator('.part.panel').isVisible()) await this.page.keyboard.press('Control+J');
    if (await this.notifications.isVisible()) await this.command('Notifications: Clear All Notifications');
  }
}

/** Waits until the part shows the text or pattern. A failure says what it showed instead. */
export async function sees(part, expected) {
  // The editor draws spaces as no-break spaces.
  const hasText =
    typeof expected === 'string'
      ? expected
      : new RegExp(expected.source.replaceAll(' ', '\\s'), expected.flags);
  try {
    await part.filter({ hasText }).first().waitFor();
  } catch (cause) {
    throw new Error(`Expected ${expected}, but saw ${JSON.stringify(await part.allInnerTexts())}`, { cause });
  }
}

/** Repeats the check until it passes, for what no locator can wait on. */
export async function eventually(check) {
  for (let triesLeft = 200; ; triesLeft--) {
    try {
      return await check();
    } catch (error) {
      if (triesLeft === 0) throw error;
      await setTimeout(100);
    }
  }
}
