// Spells out the matrix's JSON Schema as read-only TypeScript types, so that the published types do not need zod.

/**
 * The part of JSON Schema that the matrix uses.
 * @typedef {object} Schema
 * @property {string | string[]} [type]
 * @property {string} [description]
 * @property {string} [$ref]
 * @property {unknown} [const]
 * @property {unknown[]} [enum]
 * @property {Schema[]} [allOf]
 * @property {Schema[]} [anyOf]
 * @property {Schema[]} [oneOf]
 * @property {Schema} [items]
 * @property {Record<string, Schema>} [properties]
 * @property {string[]} [required]
 * @property {Schema | boolean} [additionalProperties]
 * @property {Record<string, Schema>} [definitions]
 */

/** A file may leave these out, but a parsed matrix always has them. */
const FILLED_BY_PARSER = new Set(["conditions", "rules", "cells"]);

/**
 * @param {Schema} matrix the matrix's JSON Schema
 * @returns {string} the text of a .d.ts file with the names that shared/src/library/matrix-types.ts exports
 */
export function matrixDeclarations(matrix) {
  const { scopes, roles, conditions, resources, rules } = matrix.properties ?? {};
  const { risk, kind, cells } = resources?.items?.properties ?? {};
  const named = Object.entries({
    Risk: risk,
    Kind: kind,
    Access: cells?.additionalProperties,
    Scope: scopes?.items,
    Role: roles?.items,
    Resource: resources?.items,
    When: matrix.definitions?.when,
    Condition: conditions?.items,
    Rule: rules?.items,
    Matrix: matrix,
  }).map(([name, schema]) => {
    if (typeof schema !== "object") throw new Error(`The JSON Schema has no part for the type ${name}.`);
    return { name, schema };
  });

  /** @type {(schema: Schema, indent: string) => string} */
  function nameOrType(schema, indent) {
    const target = schema.$ref ? matrix.definitions?.[schema.$ref.replace("#/definitions/", "")] : schema;
    const match = named.find(
      (one) => one.schema === target || (schema.enum && `${schema.enum}` === `${one.schema.enum}`),
    );
    return match?.name ?? typeOf(schema, indent);
  }

  /** @type {(schema: Schema, indent: string) => string} */
  function typeOf(schema, indent) {
    const { type, properties, required = [], items, additionalProperties: values } = schema;
    if (properties) {
      const inner = `${indent}  `;
      const fields = Object.entries(properties).map(([name, field]) => {
        const mark = required.includes(name) || FILLED_BY_PARSER.has(name) ? "" : "?";
        return `${inner}/** ${field.description} */\n${inner}readonly ${name}${mark}: ${nameOrType(field, inner)};\n`;
      });
      return `{\n${fields.join("")}${indent}}`;
    }
    if (items) {
      const item = nameOrType(items, indent);
      return /^\w+$/.test(item) ? `readonly ${item}[]` : `ReadonlyArray<${item}>`;
    }
    if (typeof values === "object") return `Readonly<Record<string, ${nameOrType(values, indent)}>>`;
    const literals = "const" in schema ? [schema.const] : schema.enum;
    if (literals) return literals.map((literal) => JSON.stringify(literal)).join(" | ");
    const parts = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    if (parts) return parts.map((part) => nameOrType(part, indent)).join(schema.allOf ? " & " : " | ");
    if (!type) throw new Error(`No TypeScript type is known for ${JSON.stringify(schema)}.`);
    return [type].flat().join(" | ").replace("integer", "number");
  }

  return named
    .map(({ name, schema }) =>
      schema.properties
        ? `export interface ${name} ${typeOf(schema, "")}\n`
        : `export type ${name} = ${typeOf(schema, "")};\n`,
    )
    .join("\n");
}
