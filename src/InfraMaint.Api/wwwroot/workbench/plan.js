// From inspection files to a plan, in five steps. A change in one step withdraws the results that rest on it.
import { ask, call, formOf, solve } from "./api.js";
import { columnsForm, layoutOf } from "./columns.js";
import { costsForm, planOf, reportOptions, startingCosts } from "./costs.js";
import { reveal } from "./dom.js";
import { clearResult, showResult } from "./result.js";
import { clearErrors, stop, work } from "./work.js";

const [fileStep, columnsStep, fitStep, costsStep, planStep] = ["file", "columns", "fit", "costs", "plan"].map(name => document.getElementById(`${name}-step`));
let files = [], preview = null, mapping = {}, view = {}, costs = null;

function withdraw(...steps) {
  for (const step of steps) {
    stop(step);
    step.hidden = true;
    for (const result of step.querySelectorAll(".result")) clearResult(result);
  }
}

function drawColumns() {
  const focused = document.activeElement?.dataset.path;
  columnsStep.querySelector(".fields").replaceChildren(columnsForm(preview, mapping, view, columnsChanged));
  [...columnsStep.querySelectorAll("[data-path]")].find(control => control.dataset.path === focused)?.focus();
}

function columnsChanged(reread) {
  stop(columnsStep);
  withdraw(fitStep, costsStep, planStep);
  if (!reread) return;
  work(columnsStep, async watch => {
    try {
      preview = await ask("files/preview", formOf(files, mapping), watch) ?? preview;
    } finally {
      if (!watch.signal.aborted) drawColumns();
    }
  });
}

function open(getFiles) {
  withdraw(columnsStep, fitStep, costsStep, planStep);
  clearErrors(columnsStep);
  work(fileStep, async watch => {
    files = await getFiles();
    [preview, mapping, view] = [null, {}, { layout: "inspections" }];
    try {
      preview = await ask("files/preview", formOf(files, {}), watch);
    } catch (error) {
      // A file that cannot be read as it is may yet be, once its sheet or encoding is given.
      if (error.status === 400 || error.status === 422) {
        drawColumns();
        columnsStep.hidden = false;
      }
      throw error;
    }
    if (!preview) return;
    mapping = { ...preview.mapping };
    view.layout = layoutOf(mapping);
    drawColumns();
    reveal(columnsStep);
  });
}

function fit(event) {
  event.preventDefault();
  withdraw(fitStep, costsStep, planStep);
  work(columnsStep, async watch => {
    const address = await solve("hazard-models/fit-file", formOf(files, mapping), watch);
    if (!address) return;
    const { states } = await (await call(address)).json();
    await showResult(fitStep.querySelector(".result"), address, "fit", ["html", "csv", "json"]);
    if (watch.signal.aborted) return;
    if (costs?.states.length !== states.length) costs = startingCosts(states.length);
    costsStep.querySelector(".fields").replaceChildren(costsForm(costs, states));
    clearErrors(costsStep);
    costsStep.hidden = false;
    reveal(fitStep);
  });
}

function plan(event) {
  event.preventDefault();
  withdraw(planStep);
  work(costsStep, async watch => {
    const address = await solve("plans/optimize-file", formOf(files, { ...mapping, plan: planOf(costs) }), watch);
    if (!address) return;
    await showResult(planStep.querySelector(".result"), address, "plan", ["xlsx", "html", "csv", "json"], reportOptions(costs));
    if (!watch.signal.aborted) reveal(planStep);
  });
}

export function startPlanPage() {
  const [picker, drop, page] = ["files", "drop", "plan"].map(id => document.getElementById(id));
  const openGiven = list => {
    const given = [...list];
    if (given.length > 0) open(async () => given);
  };
  document.getElementById("choose").addEventListener("click", () => picker.click());
  document.getElementById("sample").addEventListener("click", () =>
    open(async () => [new File([await (await call("samples/bridge-inspections.csv")).blob()], "bridge-inspections.csv")]));
  picker.addEventListener("change", () => {
    openGiven(picker.files);
    picker.value = "";
  });
  for (const name of ["dragover", "dragleave", "drop"]) {
    page.addEventListener(name, event => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      drop.classList.toggle("over", name === "dragover");
      if (name === "drop") openGiven(event.dataTransfer.files);
    });
  }
  columnsStep.querySelector("form").addEventListener("submit", fit);
  costsStep.querySelector("form").addEventListener("submit", plan);
  costsStep.querySelector("form").addEventListener("input", () => {
    stop(costsStep);
    withdraw(planStep);
  });
}
