// Calls the public API. Every address is relative to the page, so it works under any path prefix.
import { language, text } from "./text.js";

export class Refusal extends Error {
  constructor(problem) {
    super(problem.detail);
    this.status = problem.status;
    this.errors = problem.errors ?? {};
  }
}

export async function call(address, { headers = {}, ...options } = {}) {
  const key = document.getElementById("api-key").value.trim();
  if (/[^\x20-\x7e]/.test(key)) throw new Refusal({ status: 401, detail: text("error.keyCharacters") });
  const credentials = !key ? {} : key.startsWith("Bearer ") ? { Authorization: key } : { "X-Api-Key": key };
  const response = await fetch(address, { ...options, headers: { "Accept-Language": language, ...credentials, ...headers } })
    .catch(() => Promise.reject(new Refusal({ status: 0, detail: text("error.unreachable") })));
  if (response.ok) return response;
  const fallback = { status: response.status, detail: `${response.status} ${response.statusText}` };
  throw new Refusal({ ...fallback, ...await response.json().catch(() => ({})) });
}

export function formOf(files, fields) {
  const form = new FormData();
  for (const file of files) form.append("files", file);
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

function post(operation, body, headers) {
  const type = typeof body === "string" ? { "Content-Type": "application/json" } : {};
  return call(`v1/${operation}`, { method: "POST", body, headers: { ...type, ...headers } });
}

const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

// Follows a job to its end. Returns the address of its result, or null when it was cancelled.
async function follow(job, { onProgress, signal }) {
  const address = `v1/jobs/${encodeURIComponent(job.id)}`;
  for (let wait = 50, misses = 0; job.status === "queued" || job.status === "running"; wait = Math.min(1000, wait * 1.5)) {
    onProgress(job.status, job.progress);
    await pause(wait);
    try {
      job = await (signal.aborted ? await call(`${address}/cancel`, { method: "POST" }) : await call(address)).json();
      misses = 0;
    } catch (error) {
      // A job outlives a restart of the service, so keep asking for a minute.
      const passing = error.status === 0 || error.status === 429 || error.status >= 500;
      if (!passing || ++misses > 60) throw error;
    }
  }
  if (job.status === "failed") throw new Refusal(job.error);
  return job.status === "succeeded" && !signal.aborted ? `${address}/result` : null;
}

// Runs an operation as a job, so that one solve gives the report and every download.
export async function solve(operation, body, watch) {
  return follow(await (await post(operation, body, { Prefer: "respond-async" })).json(), watch);
}

// Runs an operation for its JSON alone. Returns null when it was cancelled.
export async function ask(operation, body, watch) {
  const response = await post(operation, body, {});
  if (response.status !== 202) return signalled(watch, await response.json());
  const result = await follow(await response.json(), watch);
  return result && (await call(result)).json();
}

const signalled = ({ signal }, value) => (signal.aborted ? null : value);
