/** Takes out of a JUnit XML report what describes the run and the JVM, and leaves the results. */
export function withoutRunDetails(name: string, text: string): string {
  if (!name.endsWith(".xml") || !/<testsuites?[\s>]/.test(text.slice(0, 500))) return text;
  return text
    .replace(/<test(?:suite|case) [^<>]*>/g, (tag) => tag.replace(/ (?:time|timestamp)="[^"]*"/g, ""))
    .replace(/^[ \t]*<property name="[^"]*" value="[^"]*" ?\/>\r?\n/gm, "");
}
