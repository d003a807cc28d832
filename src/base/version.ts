import { version } from "../../package.json";

export const TSANT_VERSION: string = version;

/** The release of Apache Ant that tsant behaves as. */
export const ANT_VERSION = "1.10.16";
export const ANT_VERSION_LINE = `Apache Ant(TM) version ${ANT_VERSION} compiled on April 1 2026`;
