import { el } from "./dom.js";
import { listModels, modelPage, titleOf } from "./models.js";
import { startPlanPage } from "./plan.js";
import { language, useLanguage } from "./text.js";

const languages = document.getElementById("language");
await useLanguage(new URLSearchParams(location.search).get("lang") ?? navigator.language);
languages.value = language;
languages.addEventListener("change", () => {
  history.replaceState(null, "", `?lang=${languages.value}${location.hash}`);
  useLanguage(languages.value);
});

// A page is built when it is first opened, and then kept with what was typed in it.
const pages = new Map([["plan", document.getElementById("plan")]]);
const navigation = document.getElementById("pages");
let models = [];

function showPage() {
  const model = models.find(candidate => `#${candidate.name}` === location.hash);
  const name = model?.name ?? "plan";
  if (!pages.has(name)) pages.set(name, document.getElementById("models").appendChild(modelPage(model)));
  for (const [key, page] of pages) page.hidden = key !== name;
  for (const link of navigation.children) link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
}

startPlanPage();
showPage();
addEventListener("hashchange", showPage);

models = await listModels();
navigation.append(...models.map(model => el("a", { href: `#${model.name}` }, titleOf(model))));
showPage();
