#pragma once

#include <string_view>

// The fixed parts of the HTML report.
namespace askew::browser {

inline constexpr std::string_view kReportStyle = R"css(
:root {
  color-scheme: light dark;
  --page: #f4f5f8; --card: #fff; --ink: #1c2130; --soft: #5d6578; --line: #dcdfe8;
  --passed: #1a7f4b; --updated: #2563c9; --skipped: #8a6a00; --failed: #c9303c; --error: #8b3fc4;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14161c; --card: #1e212a; --ink: #e8eaf0; --soft: #9aa2b5; --line: #343947;
    --passed: #5fd39a; --updated: #7db0ff; --skipped: #e3c25a; --failed: #ff8088; --error: #cf9bff;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  max-width: 1400px; margin: 0 auto; padding: 32px 24px 120px;
  background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif;
  overflow-wrap: anywhere;
}
h1 { margin: 0; font-size: 26px; }
h2, section > details > summary:only-of-type { margin: 0; font-size: 17px; font-weight: bold; }
p { margin: 6px 0; }
ul { margin: 6px 0; padding-left: 20px; }
code { font: 13px/1.6 ui-monospace, monospace; }
button, select, input { font: inherit; }
.soft, figcaption { color: var(--soft); font-size: 13px; }
.passed { --tone: var(--passed); }
.updated { --tone: var(--updated); }
.skipped { --tone: var(--skipped); }
.failed { --tone: var(--failed); }
.error { --tone: var(--error); }

.bar { display: flex; gap: 2px; height: 10px; margin: 14px 0 24px; }
.bar span { min-width: 6px; border-radius: 3px; background: var(--tone); }
.status {
  margin-right: 10px; padding: 1px 9px; border: 1px solid; border-radius: 12px;
  color: var(--tone); font-size: 12px; font-weight: 600; white-space: nowrap; vertical-align: 2px;
}
section, article {
  margin: 16px 0; padding: 18px 20px; border: 1px solid var(--line); border-radius: 8px;
  border-left: 4px solid var(--tone, var(--line)); background: var(--card);
}
/* Only the failures in view are laid out and decoded. */
article { content-visibility: auto; contain-intrinsic-size: auto 420px; }
article header { display: flex; gap: 20px; justify-content: space-between; align-items: baseline; }
article header label { flex: none; }
summary { cursor: pointer; }
table { width: 100%; margin-top: 10px; border-collapse: collapse; }
td { padding: 5px 12px 5px 0; border-top: 1px solid var(--line); vertical-align: baseline; }
td:first-child { width: 130px; }
#causes div { max-height: 50vh; overflow: auto; }
#causes td:first-child { width: 330px; }
#causes button {
  padding: 0; border: 0; background: none; color: var(--failed); font-weight: 600;
  text-align: left; text-decoration: underline; cursor: pointer;
}
#causes tr:has([aria-pressed="true"]) { background: var(--page); }

nav, #approval {
  z-index: 1; display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center;
  padding: 10px 0; background: var(--page);
}
nav { position: sticky; top: 0; }
#search { flex: 1 200px; }
#approval { position: fixed; inset: auto 0 0; padding: 10px 24px; border-top: 1px solid var(--line); }
#approval code { flex: 1; max-height: 5em; overflow: auto; user-select: all; }

.pictures { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 14px; margin-top: 12px; }
figure { min-width: 0; margin: 0; }
.frame { overflow: auto; max-height: 80vh; padding: 1px; }
img {
  display: block; width: calc(var(--width) * var(--zoom, var(--fit)) * 1px);
  outline: 1px solid var(--line);
  background: repeating-conic-gradient(#ddd 0 25%, #fff 0 50%) 0 0 / 16px 16px;
}
body:not(.zoomed) img { max-width: 100%; }
.zoomed img, .small img { image-rendering: pixelated; }

/* The slider lays the actual picture over the expected one. */
.sliding .compared { --split: 50%; display: grid; grid-template-columns: auto; justify-content: start; overflow: auto; }
.sliding .compared figure { grid-area: 1 / 1; cursor: col-resize; }
.sliding .compared .frame { overflow: visible; max-height: none; }
.sliding .compared figure:nth-child(2) .frame {
  position: relative; clip-path: inset(0 0 0 var(--split)); background: var(--card);
}
.sliding .compared figure:nth-child(2) .frame::after {
  content: ""; position: absolute; inset: 0 auto 0 var(--split); width: 2px; background: var(--tone);
}
.sliding .compared figure:nth-child(2) figcaption { text-align: right; }
.sliding .compared figure:nth-child(3), .sliding .compared figcaption span { display: none; }
.compared input { display: none; width: 100%; margin: 0; accent-color: var(--tone); }
.sliding .compared input { display: block; }
)css";

// They are hidden until the script has run, since the report can be read without one.
inline constexpr std::string_view kReportControls = R"html(<nav hidden>
<input id="search" type="search" placeholder="Search names, causes and messages" aria-label="Search">
<label>Status <select id="status"><option value="">all</option></select></label>
<label>View <select id="view"><option>side by side</option><option>slider</option></select></label>
<label>Zoom <select id="zoom"><option value="">fit</option><option value="1">100%</option>
<option value="2">200%</option><option value="4">400%</option><option value="8">800%</option></select></label>
<button id="select-shown">Select all shown</button><span id="count" class="soft"></span>
</nav>
)html";

// It moves a page's text only by textContent, so that text never becomes markup.
inline constexpr std::string_view kReportScript = R"js(
const byId = (id) => document.getElementById(id);
const cases = [...document.querySelectorAll("article")];
const words = new Map(cases.map((each) => [each, each.querySelector(".facts").textContent.toLowerCase()]));
const causeButtons = [...document.querySelectorAll("#causes button")];
let cause = "";

function filter() {
  const wanted = byId("search").value.toLowerCase().split(/\s+/);
  const status = byId("status").value;
  for (const each of cases) {
    each.hidden = (status && each.dataset.status !== status) || (cause && each.dataset.cause !== cause) ||
        !wanted.every((word) => words.get(each).includes(word));
  }
  for (const button of causeButtons) button.setAttribute("aria-pressed", button.value === cause);
  byId("count").textContent = `${cases.filter((each) => !each.hidden).length} of ${cases.length} shown`;
}

function showCommand() {
  const names = [...document.querySelectorAll("article header input:checked")].map((box) => box.value);
  byId("approval").hidden = names.length === 0;
  byId("command").textContent = [byId("approval").dataset.start, ...names].join(" ");
}

function selectShown() {
  const boxes = [...document.querySelectorAll("article:not([hidden]) header input")];
  const all = boxes.every((box) => box.checked);
  for (const box of boxes) box.checked = !all;
  showCommand();
}

function applyView() {
  const zoom = byId("zoom").value;
  document.body.classList.toggle("sliding", byId("view").value === "slider");
  document.body.classList.toggle("zoomed", zoom !== "");
  document.body.style.setProperty("--zoom", zoom || null);
}

function slide(pictures, percent) {
  pictures.querySelector("input").value = percent;
  pictures.style.setProperty("--split", `${pictures.querySelector("input").value}%`);
}

for (const status of new Set(cases.map((each) => each.dataset.status))) byId("status").add(new Option(status));
for (const button of causeButtons) {
  button.onclick = () => { cause = cause === button.value ? "" : button.value; filter(); };
}
byId("search").oninput = byId("status").onchange = filter;
byId("view").onchange = byId("zoom").onchange = applyView;
byId("select-shown").onclick = selectShown;
byId("copy").onclick = () => { getSelection().selectAllChildren(byId("command")); document.execCommand("copy"); };
document.addEventListener("input", ({ target }) => {
  if (target.type === "checkbox") showCommand();
  if (target.type === "range") slide(target.parentElement, target.value);
});
document.addEventListener("pointermove", (event) => {
  const frame = event.buttons && event.target.closest?.(".sliding .compared .frame");
  if (!frame) return;
  const box = frame.getBoundingClientRect();
  slide(frame.closest(".compared"), (100 * (event.clientX - box.left)) / box.width);
});
// The pictures of one change scroll together.
document.addEventListener("scroll", ({ target }) => {
  if (!target.matches?.(".frame:hover, .frame:focus")) return;
  for (const frame of target.closest(".pictures").querySelectorAll(".frame")) {
    frame.scrollTo(target.scrollLeft, target.scrollTop);
  }
}, true);
document.querySelector("nav").hidden = false;
filter();
applyView();
showCommand();
)js";

}  // namespace askew::browser
