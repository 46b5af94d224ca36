// One page for each JSON operation: its example as a form or as JSON, and its report.
import { call, Refusal, solve } from "./api.js";
import { el, reveal } from "./dom.js";
import { editor } from "./editor.js";
import { clearResult, showResult } from "./result.js";
import { has, label } from "./text.js";
import { clearErrors, showError, stop, work } from "./work.js";

// The operations are those of the OpenAPI document, so a new model needs nothing here but its words.
export async function listModels() {
  const { paths } = await (await call("swagger/v1/swagger.json")).json();
  return Object.entries(paths)
    .map(([path, { post }]) => ({ name: path.slice("/v1/".length), summary: post?.summary, example: post?.requestBody?.content["application/json"]?.example }))
    .filter(model => model.example)
    .sort((a, b) => b.name.includes("/") - a.name.includes("/"));
}

export const titleOf = model => (has(`page.${model.name}`) ? label(`page.${model.name}`) : model.name);

export function modelPage(model) {
  let request = structuredClone(model.example);
  let source = null;
  const fields = el("div", { class: "fields" }, editor(request));
  const result = el("div", { class: "result" });
  const answer = el("section", { hidden: true }, el("h2", { tabindex: -1 }, label("model.result")), result);
  const toggle = el("button", { type: "button", onclick: switchView }, label("model.asJson"));
  const question = el("section", {},
    el("h2", { tabindex: -1 }, titleOf(model)),
    el("p", {}, has(`about.${model.name}`) ? label(`about.${model.name}`) : model.summary),
    el("p", { class: "note" }, label("model.help")),
    el("form", { novalidate: true, onsubmit: submit, oninput: withdraw }, fields, el("button", { class: "primary" }, label("model.solve")), toggle),
    el("div", { class: "status" }));

  function switchView() {
    clearErrors(question);
    try {
      if (source) request = parseObject(source.value);
    } catch (error) {
      showError(question, new Refusal({ status: 400, detail: error.message }));
      return;
    }
    source = source ? null : el("textarea", { rows: 24, spellcheck: "false", "aria-label": "JSON" }, JSON.stringify(request, null, 2));
    fields.replaceChildren(source ?? editor(request));
    toggle.replaceChildren(label(source ? "model.asForm" : "model.asJson"));
  }

  // An answer must not stay beside inputs that did not give it.
  function withdraw() {
    stop(question);
    answer.hidden = true;
    clearResult(result);
  }

  function submit(event) {
    event.preventDefault();
    withdraw();
    work(question, async watch => {
      const address = await solve(model.name, source?.value ?? JSON.stringify(request), watch);
      if (!address) return;
      await showResult(result, address, model.name.replace("/", "-"), [...(model.name.startsWith("plans/") ? ["xlsx"] : []), "html", "csv", "json"]);
      if (!watch.signal.aborted) reveal(answer);
    });
  }

  return el("div", {}, question, answer);
}

function parseObject(json) {
  const value = JSON.parse(json);
  if (value?.constructor !== Object) throw new SyntaxError(label("model.notObject").textContent);
  return value;
}
