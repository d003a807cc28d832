import type { CaseView, Status, SuiteView } from "./html-model";
import { escapeXmlText } from "../../src/base/xml-text";

/** Markup, as opposed to text. */
export class Html {
  constructor(readonly markup: string) {}
}

type Piece = string | number | Html | readonly Piece[];

function markupOf(piece: Piece): string {
  if (piece instanceof Html) return piece.markup;
  return typeof piece === "object" ? piece.map(markupOf).join("") : escapeXmlText(String(piece));
}

/** A template in which every value that is not markup already is escaped. */
export function markup(parts: TemplateStringsArray, ...pieces: Piece[]): Html {
  return new Html(parts.map((part, index) => part + markupOf(pieces[index] ?? "")).join(""));
}

export type LinkTo = (suite: SuiteView) => string;

const COUNTS = ["tests", "failures", "errors", "skipped"] as const;
const LABELS: Readonly<Record<Status, string>> = {
  passed: "Passed",
  failure: "Failed",
  error: "Error",
  skipped: "Skipped",
};

const seconds = (time: number): string => `${time.toFixed(3)} s`;

export function totalsBar(suites: readonly SuiteView[]): Html {
  const sum = (key: keyof SuiteView["totals"]): number => suites.reduce((all, { totals }) => all + totals[key], 0);
  const counts = COUNTS.map((key) => markup`<li class="${sum(key) > 0 ? key : ""}"><b>${sum(key)}</b> ${key}</li>`);
  return markup`<ul class="totals">${counts}<li><b>${seconds(sum("time"))}</b> time</li></ul>\n`;
}

export function suiteTable(suites: readonly SuiteView[], linkTo: LinkTo): Html {
  const rows = suites.map((suite) => {
    const { totals } = suite;
    const cells = COUNTS.map((key) => markup`<td class="number ${totals[key] > 0 ? key : "none"}">${totals[key]}</td>`);
    const link = markup`<a href="${linkTo(suite)}">${suite.fullName}</a>`;
    return markup`<tr><td>${link}</td>${cells}<td class="number">${seconds(totals.time)}</td></tr>\n`;
  });
  const heads = [...COUNTS, "time"].map((key) => markup`<th class="number">${key}</th>`);
  return markup`<table><tr><th>class</th>${heads}</tr>\n${rows}</table>\n`;
}

function caseRow({ name, status, seconds: time, details }: CaseView, owner: Piece): Html {
  // A trace begins with its message.
  const texts = details.map(({ message, trace }) => (trace.includes(message) ? trace : `${message}\n${trace}`).trim());
  const blocks = texts.filter(Boolean).map((text) => markup`<pre>${text}</pre>`);
  const badge = markup`<td class="status ${status}">${LABELS[status]}</td>`;
  return markup`<tr>${badge}<td>${owner}${name}${blocks}</td><td class="number">${seconds(time)}</td></tr>\n`;
}

function caseTable(rows: readonly Html[]): Html {
  if (rows.length === 0) return markup`<p>None.</p>\n`;
  return markup`<table><tr><th>result</th><th>test</th><th class="number">time</th></tr>\n${rows}</table>\n`;
}

/** The tests of many classes that ended in one of these ways. */
export function casesOf(suites: readonly SuiteView[], statuses: readonly Status[], linkTo: LinkTo): Html {
  return caseTable(
    suites.flatMap((suite) =>
      suite.cases
        .filter(({ status }) => statuses.includes(status))
        .map((test) => caseRow(test, markup`<a href="${linkTo(suite)}">${suite.fullName}</a> `)),
    ),
  );
}

export function suiteSection(suite: SuiteView): Html {
  const texts = { "Standard output": suite.out, "Standard error": suite.err, Properties: suite.properties };
  const folded = Object.entries(texts).map(([title, text]) =>
    text === "" ? "" : markup`<details><summary>${title}</summary><pre>${text}</pre></details>\n`,
  );
  const heading = markup`<h2 id="class-${suite.id}">${suite.fullName} <small>${suite.origin}</small></h2>\n`;
  return markup`${heading}${caseTable(suite.cases.map((test) => caseRow(test, "")))}${folded}`;
}

export function page(title: string, style: Html, body: Piece): string {
  return markup`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${style}
</head>
<body>
<h1>${title}</h1>
${body}</body>
</html>
`.markup;
}
