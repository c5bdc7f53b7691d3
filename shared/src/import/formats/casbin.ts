import { decodeFile } from "../decode";
import { isCasbin } from "../recognise";
import type { FormatParser } from "./format-parser";

export const parseCasbin: FormatParser = async ({ text, model }, warnings) => {
  if (!model && !isCasbin(text)) return undefined;
  const { readCasbin } = await import("../policies/casbin");
  return { form: "policy", policy: readCasbin(text, model && (await decodeFile(model)), warnings) };
};
