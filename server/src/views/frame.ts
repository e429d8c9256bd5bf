/** What a page needs to show the views. `client/webview/page.ts` fills it. */
export const FRAME = `<div id="page" aria-busy="true"></div>
<div id="hindrance" role="status">
<p id="outdated" hidden><span class="tag warning">Out of date</span>Above is the last run that finished.</p>
<div id="obstacle"></div>
<div id="fault" class="verdict error" hidden></div>
</div>
<p id="running" aria-hidden="true">Running…</p>`;
