import type { Facts } from "@rolegrid/shared/access/conditions";
import { unique } from "@rolegrid/shared/collections";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Condition } from "@rolegrid/shared/matrix/schema";
import type { When } from "@rolegrid/shared/matrix/when";
import { type ReactNode, useState } from "react";
import { Checkbox, TextField } from "~/ui/field";
import { readFact, readFacts, VALUE_HINT } from "./typed-value";

const TIME = "request.time";

/** The attributes that a test reads, each with whether it is read as a list. */
function attributesOf(when: When): [path: string, isList: boolean][] {
  if ("all" in when || "any" in when) return ("all" in when ? when.all : when.any).flatMap(attributesOf);
  if ("hours" in when) return [[TIME, false]];
  const own: [string, boolean] = [when.attr, when.op === "contains"];
  return "ref" in when ? [own, [when.ref, when.op === "in"]] : [own];
}

function nest(entries: [steps: string[], value: unknown][]): object {
  return Object.fromEntries(
    unique(entries.map(([[first]]) => first)).map((field) => {
      const below = entries.filter(([[first]]) => first === field);
      const leaf = below.find(([steps]) => steps.length === 1);
      return [field, leaf ? leaf[1] : nest(below.map(([steps, value]) => [steps.slice(1), value]))];
    }),
  );
}

/** A form field for each attribute that the conditions read, except `knownPaths`, whose values the caller supplies. */
export function useFacts(
  conditions: readonly Condition[],
  knownPaths: readonly string[] = [],
): { facts: Facts; fields: ReactNode } {
  const [typed, setTyped] = useState(new Map<string, string>());
  const [granted, setGranted] = useState(new Map<string, boolean>());
  const attributes = [...new Map(conditions.flatMap(({ when }) => (when ? attributesOf(when) : [])))].filter(
    ([path]) => !knownPaths.includes(path),
  );
  const entries = attributes.flatMap(([path, isList]): [string[], unknown][] => {
    const text = typed.get(path)?.trim();
    return text
      ? [[path.split("."), path === TIME ? new Date(text).toJSON() : isList ? readFacts(text) : readFact(text)]]
      : [];
  });
  const fields = (
    <div className="grid gap-3 sm:grid-cols-2">
      {attributes.map(([path, isList]) => (
        <TextField
          key={path}
          label={path}
          type={path === TIME ? "datetime-local" : "text"}
          hint={path === TIME ? "In your own time zone. Empty is now." : isList && "A list, with commas."}
          value={typed.get(path) ?? ""}
          onChange={({ target }) => setTyped(new Map(typed).set(path, target.value))}
        />
      ))}
      {conditions.map(
        (condition) =>
          !condition.when && (
            <Checkbox
              key={condition.key}
              checked={granted.get(condition.key) ?? false}
              onChange={({ target }) => setGranted(new Map(granted).set(condition.key, target.checked))}
            >
              The application says yes to {nameOf(condition)}
            </Checkbox>
          ),
      )}
      {attributes.length > 0 && <p className="col-span-full text-muted text-xs">{VALUE_HINT}</p>}
    </div>
  );
  return { facts: { ...nest(entries), conditions: Object.fromEntries(granted) }, fields };
}
