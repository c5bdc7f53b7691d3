import { locatorFor, parseJson } from "../../matrix/json";
import { parseMatrix } from "../../matrix/parse";
import { detectJsonOrYaml } from "../detect-format";
import { fieldOf, itemsOf, type ParsedData } from "../parsed-data";
import type { FormatParser } from "./format-parser";

export async function parseData(text: string, syntax: "json" | "yaml"): Promise<ParsedData> {
  return syntax === "json"
    ? { value: parseJson(text), locate: locatorFor(text) }
    : (await import("../readers/yaml")).readYaml(text);
}

/** Also true for an invalid matrix file, so that its errors are reported and it is not misread as a role map. */
function claimsToBeMatrix(value: unknown): boolean {
  const isRow = (row: unknown): boolean => fieldOf(row, "cells") !== undefined || fieldOf(row, "key") !== undefined;
  return fieldOf(value, "format") !== undefined || itemsOf(fieldOf(value, "resources")).some(isRow);
}

/** Parses a JSON or YAML file: either a matrix file, or roles and permissions in another shape. */
export const parseJsonOrYaml: FormatParser = async ({ name, text, wasFenced }, warnings) => {
  const syntax = detectJsonOrYaml(text, name);
  if (!syntax) return undefined;
  const data = await parseData(text, syntax);
  if (!claimsToBeMatrix(data.value)) return (await import("./role-data")).parseRoleData(data, warnings);
  return { type: "matrix", matrix: parseMatrix(data.value, data.locate), isPlainJson: syntax === "json" && !wasFenced };
};
