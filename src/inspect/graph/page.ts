import { createHash } from "node:crypto";
import { BuildError } from "../../base/error";
import { packageFile } from "../../base/library";
import { escapeXml } from "../../base/xml-text";
import type { World } from "../../world/world";
import type { DrawnGraph } from "./graph";
import { layOut } from "./layout";
import { Excerpts } from "./source";
import { mainView, viewAround, wholeView } from "./views";

const MAX_TARGETS = 1000;

/** One HTML page that needs nothing else. The build's text travels as JSON, and the script sets it only as text. */
export function toPage({ graph, sources, wording }: DrawnGraph, { files }: World): string {
  if (graph.targets.length > MAX_TARGETS) {
    throw new BuildError(`A page holds at most ${MAX_TARGETS} targets, and this graph has ${graph.targets.length}.`, {
      hint: "name the targets to draw, or use the format dot",
    });
  }
  const indexes = new Map(graph.targets.map(({ id }, index) => [id, index]));
  const excerpts = new Excerpts(files);
  const main = mainView(graph);
  const targets = graph.targets.map((target) => {
    const source = sources.get(target.id);
    const { firstLine = 1, text = "" } = source ? excerpts.of(source) : {};
    return { ...target, firstLine, source: wording.text(text), around: layOut(viewAround(target, graph), indexes) };
  });
  const data = { ...graph, targets, all: layOut(wholeView(graph), indexes), main: main && layOut(main, indexes) };
  const asset = (name: string): string =>
    files
      .read(packageFile(`assets/graph/${name}`))
      .toString()
      .replaceAll("\r\n", "\n");
  const script = asset("page.js");
  const parts: Record<string, string> = {
    title: escapeXml(graph.name),
    hash: createHash("sha256").update(script).digest("base64"),
    style: `<style>${asset("page.css")}</style>`,
    data: `<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>`,
    script: `<script>${script}</script>`,
  };
  return asset("page.html").replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name] ?? "");
}
