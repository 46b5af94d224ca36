// Shows a finished job: its report in a frame, and its downloads.
import { call } from "./api.js";
import { el } from "./dom.js";
import { label, language, text } from "./text.js";

const shown = new Map();

document.addEventListener("languagechosen", () => {
  for (const [holder, refresh] of shown) refresh().catch(error => complain(holder, error));
});

export async function showResult(holder, address, name, formats, options = {}) {
  const as = format => `${address}?${new URLSearchParams({ format, lang: language, ...options })}`;
  // The sandbox allows no script. Its origin is shared only so that the frame can take the height of its report.
  const frame = el("iframe", { sandbox: "allow-same-origin", onload: () => fit(frame) });
  const refresh = async () => {
    frame.title = text("result.report");
    frame.srcdoc = await (await call(as("html"))).text();
  };
  await refresh();
  const buttons = formats.map(format => el("button",
    { type: "button", "data-format": format, onclick: () => download(as(format), `${name}.${format}`).catch(error => complain(holder, error)) },
    label(`result.${format}`)));
  holder.replaceChildren(el("div", {}, buttons), frame);
  shown.set(holder, refresh);
}

export function clearResult(holder) {
  shown.delete(holder);
  holder.replaceChildren();
}

function fit(frame) {
  const height = frame.contentDocument.documentElement.scrollHeight;
  if (height > 0) frame.style.height = `min(${height + 4}px, 82vh)`;
}

// A plain link could not carry the API key.
async function download(address, name) {
  const blob = await (await call(address)).blob();
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function complain(holder, error) {
  holder.querySelector(".alert")?.remove();
  holder.prepend(el("p", { class: "alert", role: "alert" }, error.message));
}
