import { decodeFile } from "../decode";
import { isCasbin } from "../recognise";
import type { Form } from "./form";

export const readCasbinFile: Form = async ({ text, model }, warnings) => {
  if (!model && !isCasbin(text)) return undefined;
  const { readCasbin } = await import("../policies/casbin");
  return { form: "policy", policy: readCasbin(text, model && (await decodeFile(model)), warnings) };
};
