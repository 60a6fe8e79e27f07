import { stop } from "./compute.js";
import { content } from "./content.js";
import { fill, h } from "./dom.js";
import { placeIn } from "./place.js";
import { currentRoute, link, type Route, type View } from "./routes.js";
import { colophon } from "./views/colophon.js";
import { contents } from "./views/contents.js";
import { contribution } from "./views/contribution.js";
import { errata, erratum } from "./views/errata.js";
import { example } from "./views/example.js";
import { guide } from "./views/guide.js";
import { machine, machines } from "./views/machines.js";
import { own } from "./views/own.js";
import { plots } from "./views/plots.js";
import { port } from "./views/port.js";
import { procedure } from "./views/procedure.js";
import { procedures } from "./views/procedures.js";

const views = new Map<string, (route: Route) => View | undefined>([
  ["", contents],
  ...Object.entries({ contribution, example, procedure, procedures, errata, erratum }),
  ...Object.entries({ guide, machines, machine, plots, port, colophon, try: own }),
]);

const sections = Object.entries({
  "": "Contents",
  guide: "Guide",
  procedures: "Procedures",
  errata: "Errata",
  machines: "Machines",
  plots: "Convergence",
  try: "Try your own",
  port: "Check a port",
}).map(([kind, title]) => link(kind, title));

const notFound = (): View => ({
  title: "No such page",
  body: [
    h("h1", {}, "No such page"),
    h("p", {}, "This edition has nothing at that address. See the ", link("", "contents"), "."),
  ],
});

const main = h("main", { tabindex: -1 });
const skip = h("button", { class: "skip", type: "button" }, "Skip to the text");
skip.onclick = () => main.focus();

/** For each step of the history: how far it was scrolled when it was left, and what had the focus. */
const places = new Map<number, { top: number; refocus: () => boolean }>();
let step = NaN;

function show(): void {
  const isFirst = Number.isNaN(step);
  places.set(step, { top: scrollY, refocus: placeIn(document.body) });
  step = history.state ?? Math.random();
  history.replaceState(step, "");
  stop();

  const route = currentRoute();
  const { title, body } = views.get(route.kind)?.(route) ?? notFound();
  document.title = route.kind ? `${title} · The Handbook, recomputed` : title;
  fill(main, body);
  for (const section of sections) {
    section.ariaCurrent = section.getAttribute("href") === `#/${route.kind}` ? "page" : null;
  }
  const { top = 0, refocus } = places.get(step) ?? {};
  if (!isFirst && !refocus?.()) main.focus({ preventScroll: true });
  scrollTo(0, top);
}

document.body.append(
  skip,
  h("header", {}, h("nav", { "aria-label": "Sections" }, sections)),
  main,
  h("footer", {}, `wilkinson-reinsch ${content.version} · `, link("colophon", "Colophon")),
);
history.scrollRestoration = "manual";
addEventListener("hashchange", show);
show();
