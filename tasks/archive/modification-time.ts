import { BuildError } from "../../src/base/error";

const ISO_TIME = /^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d(?::\d\d(?:\.\d{3})?)?) ?(?:Z|([+-]\d\d)(?::?(\d\d))?)?$/;
const US_TIME = /^\d\d?\/\d\d?\/\d{4} \d\d?:\d\d(:\d\d)? [AP]M$/i;

/** Reads `modificationtime`. An ISO time without a zone is in UTC; the form that `<touch>` takes is local. */
export function parseModificationTime(text: string): number {
  if (/^[+-]?\d+$/.test(text)) return Number(text);
  const [, day, clock, hours = "+00", minutes = "00"] = ISO_TIME.exec(text) ?? [];
  const time = day ? Date.parse(`${day}T${clock}${hours}:${minutes}`) : US_TIME.test(text) ? Date.parse(text) : NaN;
  if (!Number.isNaN(time)) return time;
  throw new BuildError(`Failed to parse date string ${text}.`, {
    hint: "write milliseconds since 1970, or a time such as 2024-05-31T12:00:00Z",
  });
}
