import type { Status, SuiteView } from "./html-model";
import { casesOf, Html, markup, page, suiteSection, suiteTable, totalsBar, type LinkTo } from "./html-parts";

/** Each file's content, by its name below the report's folder. */
export type Pages = Map<string, string>;

function overview(suites: readonly SuiteView[], linkTo: LinkTo): Html {
  const isBroken = suites.some(({ totals }) => totals.failures + totals.errors > 0);
  const broken = isBroken ? markup`<h2>Failures and errors</h2>\n${casesOf(suites, ["failure", "error"], linkTo)}` : "";
  return markup`${totalsBar(suites)}${broken}<h2>Classes</h2>\n${suiteTable(suites, linkTo)}`;
}

/** The `noframes` format: all in one file. */
export function singlePage(suites: readonly SuiteView[], title: string, css: string): Pages {
  const body = [overview(suites, ({ id }) => `#class-${id}`), suites.map(suiteSection)];
  return new Map([["junit-noframes.html", page(title, markup`<style>\n${new Html(css)}</style>`, body)]]);
}

/** Names come from the reports, so only letters and digits of them reach a path. */
function fileOf({ package: owner, id, name }: SuiteView): string {
  const parts = [...owner.split(".").filter(Boolean), `${id}_${name}`];
  return `${parts.map((part) => part.replace(/[^\p{L}\p{N}_$-]/gu, "_").slice(0, 60)).join("/")}.html`;
}

const LISTS: readonly { file: string; title: string; statuses: Status[] }[] = [
  { file: "all-tests.html", title: "All tests", statuses: ["passed", "failure", "error", "skipped"] },
  { file: "alltests-fails.html", title: "Failures", statuses: ["failure"] },
  { file: "alltests-errors.html", title: "Errors", statuses: ["error"] },
  { file: "alltests-skipped.html", title: "Skipped", statuses: ["skipped"] },
];

/** The `frames` format: a page for each class, under Ant's file names. The pages link to each other, without frames. */
export function linkedPages(suites: readonly SuiteView[], title: string, css: string): Pages {
  const pages: Pages = new Map([["stylesheet.css", css]]);
  function add(file: string, body: Html): void {
    const up = "../".repeat(file.split("/").length - 1);
    const links = [{ file: "index.html", title: "Overview" }, ...LISTS].map(
      (link) => markup`<a href="${up}${link.file}">${link.title}</a>`,
    );
    pages.set(
      file,
      page(title, markup`<link rel="stylesheet" href="${up}stylesheet.css">`, markup`<nav>${links}</nav>\n${body}`),
    );
  }
  for (const suite of suites) add(fileOf(suite), markup`${totalsBar([suite])}${suiteSection(suite)}`);
  for (const list of LISTS) add(list.file, markup`<h2>${list.title}</h2>\n${casesOf(suites, list.statuses, fileOf)}`);
  for (const file of ["overview-summary.html", "index.html"]) add(file, overview(suites, fileOf));
  return pages;
}
