// The form in which a user confirms what the preview understood of their files.
import { el, field, table } from "./dom.js";
import { has, label, text } from "./text.js";

const LAYOUTS = {
  inspections: ["assetColumn", "dateColumn", "stateColumn", "builtColumn"],
  pairs: ["assetColumn", "fromColumn", "toColumn", "intervalColumn"],
  ages: ["assetColumn", "ageColumn", "stateColumn"],
  areas: ["assetColumn", "beforeColumns", "afterColumns", "intervalColumn"],
};
// A preset fills a field that is left out, so an optional column is turned off in so many words.
const OFF = "-";
const OPTIONAL = ["builtColumn", "nameColumn", "sizeColumns"];
const READING = ["sheet", "dateFormat", "encoding", "separator", "decimalMark", "categoricalCovariates"];

export const layoutOf = mapping => (mapping.beforeColumns ? "areas" : mapping.fromColumn ? "pairs" : mapping.ageColumn ? "ages" : "inspections");

// Edits `mapping`, the fields of the file routes, in place. `changed(reread)` says whether the files must be looked at again.
export function columnsForm(preview, mapping, view, changed) {
  const columns = preview?.files[0]?.columns ?? [];
  const set = (name, value, reread = true) => {
    if (value) mapping[name] = value;
    else if (mapping.preset && OPTIONAL.includes(name)) mapping[name] = OFF;
    else delete mapping[name];
    changed(reread);
  };

  const typed = name => field(label(`map.${name}`),
    el("input", { "data-path": name, value: mapping[name], onchange: event => set(name, event.target.value) }),
    has(`help.${name}`) && label(`help.${name}`));

  const chosen = name => {
    const names = [...new Set([...columns.map(column => column.name), mapping[name]])].filter(value => value && value !== OFF);
    const examples = columns.find(column => column.name === mapping[name])?.examples ?? [];
    return field(label(`map.${name}`),
      el("select", { "data-path": name, onchange: event => set(name, event.target.value) },
        el("option", { value: "", "data-text": "map.none" }, text("map.none")),
        names.map(value => el("option", { value, selected: value === mapping[name] }, value))),
      examples.slice(0, 3).join(" · "));
  };

  const ticked = (name, offered) => {
    const on = new Set(mapping[name]?.split(",").map(value => value.trim()).filter(value => value !== OFF));
    const key = column => (column.name.includes(",") ? `#${column.position}` : column.name);
    const box = column => el("label", {}, el("input", {
      type: "checkbox",
      checked: on.has(key(column)),
      onchange: event => {
        on[event.target.checked ? "add" : "delete"](key(column));
        set(name, [...on].join(","), false);
      },
    }), " ", column.name);
    return el("fieldset", { "data-path": name }, el("legend", {}, label(`map.${name}`)), el("small", {}, label(`help.${name}`)),
      el("div", { class: "choices" }, columns.filter(column => on.has(key(column)) || offered(column)).map(box)));
  };

  const inUse = [...LAYOUTS[view.layout], "nameColumn"].map(name => mapping[name]);
  const layout = el("select", {
    "data-path": "layout",
    onchange: event => {
      view.layout = event.target.value;
      for (const name of [...Object.values(LAYOUTS).flat(), "preset"]) if (!LAYOUTS[view.layout].includes(name)) delete mapping[name];
      changed(true);
    },
  }, Object.keys(LAYOUTS).map(value => el("option", { value, selected: value === view.layout, "data-text": `layout.${value}` }, text(`layout.${value}`))));

  const accept = el("label", { class: "wide" },
    el("input", { type: "checkbox", "data-path": "acceptLeftOut", checked: Boolean(mapping.acceptLeftOut), onchange: event => set("acceptLeftOut", event.target.checked && "true", false) }),
    " ", label("map.acceptLeftOut"));

  return el("div", {},
    preview && summary(preview),
    el("div", { class: "group" },
      field(label("map.layout"), layout),
      [...LAYOUTS[view.layout], "nameColumn"].map(name => (name.endsWith("Columns") ? typed(name) : chosen(name))),
      typed("states"),
      preview?.ratings?.length > 0 && ratings(preview.ratings),
      ticked("sizeColumns", column => column.kind === "number"),
      ticked("covariates", column => (column.kind === "number" || column.kind === "text") && !inUse.includes(column.name))),
    el("details", { open: view.reading || !preview, ontoggle: event => { view.reading = event.target.open; } },
      el("summary", {}, label("map.reading")), el("div", { class: "group" }, READING.map(typed), accept)));
}

function summary({ files, intake, warnings }) {
  return el("div", {},
    el("p", {}, files.map(file => `${file.name} (${file.sheet ?? file.encoding})`).join(", "), intake && " — ", intake && label("columns.read", intake)),
    warnings.map(warning => el("p", { class: "warning" }, has(`warning.${warning.code}`) ? label(`warning.${warning.code}`) : warning.message,
      has(`warning.${warning.code}`) && el("small", {}, warning.message))));
}

function ratings(seen) {
  return el("div", { class: "wide" }, table(
    [label("ratings.value"), label("ratings.count"), label("ratings.state")],
    seen.map(({ value, count, state }) => [value || label("ratings.blank"), String(count), state == null ? label("ratings.leftOut") : String(state)]),
    { class: "ratings" }));
}
