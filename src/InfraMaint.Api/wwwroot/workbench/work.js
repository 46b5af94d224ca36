// Shows a piece of work: its progress while it runs, and each error at its field.
import { Refusal } from "./api.js";
import { el } from "./dom.js";
import { has, label } from "./text.js";

const running = new WeakMap();
let errorCount = 0;

// Starting work in a section, or calling this, cancels the work that was running there.
export const stop = section => running.get(section)?.abort();

export async function work(section, task) {
  stop(section);
  const cancel = new AbortController();
  running.set(section, cancel);
  clearErrors(section);

  const status = section.querySelector(".status");
  const bar = el("progress", { max: 1, "aria-label": label("work.progress").textContent });
  const state = el("span", { role: "status" }, label("work.sending"));
  status.replaceChildren(el("p", {}, bar, state, " ", el("button", { type: "button", class: "small", onclick: () => cancel.abort() }, label("work.cancel"))));
  const onProgress = (name, share) => {
    bar.value = share;
    state.replaceChildren(label(`work.${name}`, { percent: Math.floor(100 * share) }));
  };

  try {
    await task({ onProgress, signal: cancel.signal });
    if (running.get(section) === cancel) status.replaceChildren(cancel.signal.aborted ? el("p", { role: "status" }, label("work.cancelled")) : "");
  } catch (error) {
    if (running.get(section) === cancel) showError(section, error);
  }
}

export function clearErrors(section) {
  section.querySelector(".status").replaceChildren();
  for (const message of section.querySelectorAll(".error")) message.remove();
  for (const control of section.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

export function showError(section, error) {
  const faults = error instanceof Refusal ? Object.entries(error.errors) : [];
  const marked = faults.map(([path, messages]) => mark(section, path, messages.join(" ")));
  const lines = faults.length ? faults.map(([path, messages]) => `${path === "$" ? "" : `${path}: `}${messages.join(" ")}`) : [error.message];
  const heading = has(`error.${error.status}`) ? `error.${error.status}` : "error.other";
  section.querySelector(".status").replaceChildren(
    el("div", { class: "alert", role: "alert" }, el("strong", {}, label(heading)), lines.slice(0, 10).map(line => el("p", {}, line))));
  (error.status === 401 ? document.getElementById("api-key") : marked.find(Boolean))?.focus();
}

// Puts a message at the control for a JSON path, or else at the nearest one that holds it.
function mark(section, path, message) {
  const holds = own => path === own || path.startsWith(`${own}.`) || path.startsWith(`${own}[`);
  const control = [...section.querySelectorAll("[data-path]")]
    .filter(candidate => holds(candidate.dataset.path))
    .sort((a, b) => b.dataset.path.length - a.dataset.path.length)[0];
  if (!control) return null;

  const note = el("p", { class: "error", id: `error-${++errorCount}` }, path === control.dataset.path ? message : `${path}: ${message}`);
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", note.id);
  (control.closest("fieldset, td, .field") ?? control.parentElement).append(note);
  control.closest("details")?.setAttribute("open", "");
  return control.matches("fieldset") ? control.querySelector("input, select, textarea, button") : control;
}
