/** Addresses have the form #/kind/id?query. */
import { h, type Child } from "./dom.js";

export interface Route {
  kind: string;
  id: string;
  query: URLSearchParams;
}

export interface View {
  title: string;
  body: Child;
}

export function currentRoute(): Route {
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  const [kind, ...id] = path.replace(/%3A/gi, ":").replace(/%2F/gi, "/").split("/");
  return { kind, id: id.join("/"), query: new URLSearchParams(query) };
}

/** Records a choice in the address, without a new step in the history. */
export function remember(choices: Record<string, string>): void {
  const query = new URLSearchParams(Object.entries(choices).filter(([, value]) => value));
  const path = location.hash.split("?")[0] || "#/";
  history.replaceState(history.state, "", String(query) ? `${path}?${query}` : path);
}

export const link = (path: string, ...text: Child[]): HTMLElement =>
  h("a", { href: `#/${path}` }, text);

export const procedureLink = (id: string): HTMLElement =>
  link(`procedure/${id}`, h("i", {}, id.split(":")[1]));
