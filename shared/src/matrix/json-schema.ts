import { z } from "zod";
import { matrixSchema } from "./schema";
import { WHEN_REF, withHours, withRef, withValue } from "./when";

type JsonSchema = z.core.JSONSchema.BaseSchema;

// Draft 7 is the newest that every editor supports.
const convert = (schema: z.ZodType): JsonSchema =>
  z.toJSONSchema(schema, { target: "draft-7", io: "input", unrepresentable: "any" });

function listOfTests(field: "all" | "any"): JsonSchema {
  const tests = {
    description: `Holds when ${field} of these hold.`,
    type: "array",
    items: WHEN_REF,
    minItems: 1,
  } as const;
  return { type: "object", properties: { [field]: tests }, required: [field], additionalProperties: false };
}

/** The shape of the file, for editors. Whether its keys are distinct and refer to something is left to `parseMatrix`. */
export function buildJsonSchema(): JsonSchema {
  const { anyOf: comparisons = [] } = convert(z.union([withValue, withRef, withHours]));
  return structuredClone({
    title: "Rolegrid permission matrix",
    ...convert(matrixSchema),
    definitions: { when: { anyOf: [...comparisons, listOfTests("all"), listOfTests("any")] } },
  });
}
