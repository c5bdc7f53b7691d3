import { formatNumber } from "@rolegrid/shared/text/words";
import { createContext, type ReactNode, useContext, useState } from "react";
import type { Schema } from "./document";

export const NamedSchemas = createContext<Record<string, Schema>>({});

const nameOf = ({ $ref }: Schema): string | undefined => $ref?.split("/").at(-1);
const alternativesOf = ({ anyOf, oneOf }: Schema): Schema[] | undefined => anyOf ?? oneOf;

function typeOf(schema: Schema): string {
  const { type = "any", items, format, allOf } = schema;
  if (allOf?.[0]) return typeOf(allOf[0]);
  const inWords = (one: string): string => (one === "array" && items ? `list of ${typeOf(items)}` : one);
  const choices = schema.enum?.map((value) => JSON.stringify(value)) ?? alternativesOf(schema)?.map(typeOf);
  if (format === "binary") return "file";
  return nameOf(schema) ?? [...new Set(choices ?? [type].flat().map(inWords))].join(" | ");
}

/** The schema and the schemas that it refers to or combines, without descending into its properties. */
function partsOf(schema: Schema, named: Record<string, Schema>): Schema[] {
  const { items, allOf = [], additionalProperties: values } = schema;
  const inner = [named[nameOf(schema) ?? ""], items, values, ...allOf, ...(alternativesOf(schema) ?? [])];
  return [schema, ...inner.flatMap((part) => (typeof part === "object" ? partsOf(part, named) : []))];
}

function describeConstraints(parts: Schema[]): string {
  const sentences = parts.flatMap(
    ({ description, minimum, maximum, maxLength, maxItems, example, default: defaultValue }) => [
      description,
      minimum ? `At least ${formatNumber(minimum)}.` : undefined,
      maximum && `At most ${formatNumber(maximum)}.`,
      maxLength && `Up to ${formatNumber(maxLength)} characters.`,
      maxItems && `Up to ${formatNumber(maxItems)} items.`,
      defaultValue !== undefined && `Default: ${JSON.stringify(defaultValue)}.`,
      example !== undefined && `For example: ${JSON.stringify(example)}`,
    ],
  );
  return [...new Set(sentences.filter(Boolean))].join(" ");
}

/** Renders its content only while open, because all routes together have thousands of fields. */
export function Disclosure({ summary, children }: { summary: ReactNode; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details
      className="px-3 py-2"
      onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
    >
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}

function Field({ name, schema, isOptional }: { name: string; schema: Schema; isOptional: boolean }): ReactNode {
  const parts = partsOf(schema, useContext(NamedSchemas));
  const line = (
    <>
      <code className="mr-2 font-semibold">{name}</code> <code className="mr-2 text-accent">{typeOf(schema)}</code>{" "}
      <span className="text-muted text-sm">
        {isOptional && "Optional. "}
        {describeConstraints(parts)}
      </span>
    </>
  );
  if (!parts.some(({ properties }) => properties)) return <div className="px-3 py-2">{line}</div>;
  return (
    <Disclosure summary={line}>
      <Fields schema={schema} />
    </Disclosure>
  );
}

/** The fields of an object, of each item of a list, or of each alternative. */
export function Fields({ schema }: { schema: Schema }): ReactNode {
  const objects = partsOf(schema, useContext(NamedSchemas)).filter(({ properties }) => properties);
  return [...objects.entries()].map(([position, { properties = {}, required = [] }]) => (
    <ul key={position} className="card mt-2 divide-y empty:hidden">
      {Object.entries(properties).map(([name, field]) => (
        <li key={name}>
          <Field name={name} schema={field} isOptional={!required.includes(name)} />
        </li>
      ))}
    </ul>
  ));
}
