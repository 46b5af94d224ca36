// The page's words, from one resource file for each language.
import { el } from "./dom.js";

let words = {};
export let language = "en";

export const has = key => Object.hasOwn(words, key);

export const text = (key, values = {}) => (has(key) ? words[key] : key).replace(/\{(\w+)\}/g, (_, name) => values[name]);

// Words that follow a later change of language.
export const label = (key, values = {}) => el("span", { "data-text": key, "data-values": JSON.stringify(values) }, text(key, values));

export async function useLanguage(wanted) {
  language = wanted.toLowerCase().startsWith("ja") ? "ja" : "en";
  words = await (await fetch(`workbench/text.${language}.json`)).json();
  document.documentElement.lang = language;
  for (const element of document.querySelectorAll("[data-text]")) {
    element.textContent = text(element.dataset.text, JSON.parse(element.dataset.values ?? "{}"));
  }
  document.dispatchEvent(new Event("languagechosen"));
}
