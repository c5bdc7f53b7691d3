import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

export type SarifLevel = "error" | "warning" | "note";

export interface SarifRule {
  id: string;
  title: string;
  help?: string;
}

export interface SarifResult {
  rule: string;
  level: SarifLevel;
  message: string;
  /** From the repository's root. GitHub shows only results that have one. */
  file?: string;
  line?: number;
  /** Identifies the problem across runs, even if its line moves. */
  identity?: string;
  properties?: Record<string, string>;
}

interface SarifRun {
  tool: { name: string; version: string };
  rules: readonly SarifRule[];
  results: readonly SarifResult[];
}

/** Escapes a message. SARIF reads brackets as a link and braces as a placeholder. */
const plain = (text: string): { text: string } => ({
  text: text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&"),
});

function locationOf(file: string, line: number | undefined): object {
  const uri = file
    .replace(/\p{Cs}/gu, "\ufffd")
    .split(/[\\/]/)
    .map(encodeURIComponent)
    .join("/");
  return { physicalLocation: { artifactLocation: { uri }, region: { startLine: line ?? 1 } } };
}

/** A SARIF 2.1.0 log of one run, ready for `JSON.stringify`. */
export function toSarif({ tool, rules, results }: SarifRun): object {
  const indexOf = new Map(rules.map(({ id }, index) => [id, index]));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: {
          driver: {
            ...tool,
            rules: rules.map(({ id, title, help }) => ({
              id,
              shortDescription: { text: title },
              help: { text: help ?? title },
            })),
          },
        },
        results: results.map(({ rule, level, message, file, line, identity, properties }) => ({
          ruleId: rule,
          ruleIndex: indexOf.get(rule),
          level,
          message: plain(message),
          locations: file === undefined ? undefined : [locationOf(file, line)],
          partialFingerprints:
            identity === undefined ? undefined : { "identity/v1": bytesToHex(sha256(utf8ToBytes(identity))) },
          properties,
        })),
      },
    ],
  };
}
