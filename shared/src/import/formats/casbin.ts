import { decodeFile } from "../decode";
import { isCasbin } from "../detect-format";
import type { FormatParser } from "./format-parser";

export const parseCasbin: FormatParser = async ({ text, model }, warnings) => {
  if (!model && !isCasbin(text)) return undefined;
  const { readCasbin } = await import("../policies/casbin");
  return { type: "policy", policy: readCasbin(text, model && (await decodeFile(model)), warnings) };
};
