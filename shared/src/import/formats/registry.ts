import type { FormatParser } from "./format-parser";

/** The parsers are tried in this order until one accepts the file. They are loaded lazily, to keep start-up quick. */
export const FORMAT_PARSERS: (() => Promise<FormatParser>)[] = [
  async () => (await import("./json-yaml")).parseJsonOrYaml,
  async () => (await import("./casbin")).parseCasbin,
  async () => (await import("./document")).parseDocument,
];
