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
body {
  max-width: 1200px; margin: 0 auto; padding: 32px 24px;
  background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif;
  overflow-wrap: anywhere;
}
h1 { margin: 0; font-size: 26px; }
h2 { margin: 0; font-size: 17px; }
p { margin: 6px 0; }
ul { margin: 6px 0; padding-left: 20px; }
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
section {
  margin: 16px 0; padding: 18px 20px; border: 1px solid var(--line); border-radius: 8px;
  border-left: 4px solid var(--tone, var(--line)); background: var(--card);
}
summary { cursor: pointer; }
table { width: 100%; margin-top: 10px; border-collapse: collapse; }
td { padding: 5px 12px 5px 0; border-top: 1px solid var(--line); }
td:first-child { width: 110px; }

.pictures { display: grid; grid-template-columns: repeat(3, 1fr); gap: 14px; margin-top: 14px; }
figure { min-width: 0; margin: 0; }
img {
  display: block; max-width: 100%; outline: 1px solid var(--line);
  background: repeating-conic-gradient(#ddd 0 25%, #fff 0 50%) 0 0 / 16px 16px;
}
.slider { --split: 50%; width: fit-content; max-width: 100%; margin-top: 16px; }
.slider figcaption { display: flex; justify-content: space-between; gap: 20px; }
.slider input { width: 100%; margin: 10px 0 0; accent-color: var(--tone); }
.layers { position: relative; display: grid; }
.layers > div { grid-area: 1 / 1; background: var(--card); }
.layers > div + div { clip-path: inset(0 0 0 var(--split)); }
.layers::after {
  content: ""; position: absolute; inset: 0 auto 0 calc(var(--split) - 1px);
  width: 2px; background: var(--tone);
}
)css";

// Each slider borrows the pictures above it, so that the file holds them only once.
inline constexpr std::string_view kReportScript = R"js(
for (const slider of document.querySelectorAll(".slider")) {
  const pictures = slider.parentElement.querySelectorAll(".pictures img");
  const layers = slider.querySelector(".layers");
  const input = slider.querySelector("input");
  const width = Math.max(pictures[0].getAttribute("width"), pictures[1].getAttribute("width"));
  layers.style.width = `min(${width}px, 100%)`;
  slider.style.width = `${Math.max(width, 200)}px`;
  [...layers.children].forEach((layer, i) => {
    const copy = layer.appendChild(pictures[i].cloneNode());
    copy.style.width = `${(100 * copy.getAttribute("width")) / width}%`;
  });
  const show = () => slider.style.setProperty("--split", `${input.value}%`);
  input.addEventListener("input", show);
  layers.addEventListener("pointermove", (event) => {
    if (!event.buttons) return;
    const box = layers.getBoundingClientRect();
    input.value = (100 * (event.clientX - box.left)) / box.width;
    show();
  });
  layers.addEventListener("dragstart", (event) => event.preventDefault());
}
)js";

}  // namespace askew::browser
