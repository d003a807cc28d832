import { LATIN_1 } from "../../src/java/charset";
import { dateToString } from "../../src/java/date-format";
import { formatProperties, parseProperties } from "../../src/java/properties";
import { storeOrder } from "../../src/java/properties-order";
import type { Context } from "../../src/run/context";
import { dateOptions } from "../../types/conditions/date-options";

export function readProperties(path: string, context: Context): Map<string, string> {
  return parseProperties(LATIN_1.decode(context.files.read(path)), path);
}

/** The text that Java's `Properties.store` gives, with the entries in the order given. */
export function storedText(
  entries: Iterable<readonly [string, string]>,
  comment: string | undefined,
  context: Context,
): string {
  const date = dateToString(context.world.now(), dateOptions(context).timeZone);
  const comments = comment === undefined ? [date] : [comment, date];
  return formatProperties(entries, { comments, lineSeparator: context.platform.lineSeparator });
}

/** Writes a properties file as the installed Java would. */
export function storeProperties(
  path: string,
  entries: ReadonlyMap<string, string>,
  comment: string | undefined,
  context: Context,
): void {
  context.files.write(
    path,
    LATIN_1.encode(storedText(storeOrder(entries, context.build.jdk?.feature), comment, context)),
  );
}
