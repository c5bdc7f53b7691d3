import { locatorFor, parseJson } from "../../matrix/json";
import { parseMatrix } from "../../matrix/parse";
import { type Data, fieldOf, itemsOf } from "../policies/values";
import { dataForm } from "../recognise";
import type { Form } from "./form";

export async function parseData(text: string, form: "json" | "yaml"): Promise<Data> {
  return form === "json"
    ? { value: parseJson(text), locate: locatorFor(text) }
    : (await import("../readers/yaml")).readYaml(text);
}

/** Also true for an invalid matrix file, so that its errors are reported and it is not misread as a role map. */
function claimsToBeMatrix(value: unknown): boolean {
  const isRow = (row: unknown): boolean => fieldOf(row, "cells") !== undefined || fieldOf(row, "key") !== undefined;
  return fieldOf(value, "format") !== undefined || itemsOf(fieldOf(value, "resources")).some(isRow);
}

/** Parses a JSON or YAML file: either a matrix file, or roles and permissions in another shape. */
export const readData: Form = async ({ name, text, wasFenced }, warnings) => {
  const form = dataForm(text, name);
  if (!form) return undefined;
  const data = await parseData(text, form);
  if (!claimsToBeMatrix(data.value)) return (await import("./other-data")).contentOfData(data, warnings);
  return { form: "matrix", matrix: parseMatrix(data.value, data.locate), isPlainJson: form === "json" && !wasFenced };
};
