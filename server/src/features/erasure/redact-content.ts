import { PROSE_FIELDS } from "@rolegrid/shared/matrix/schema";
import { pack, unpack } from "../../platform/db/packed";
import { foldCase } from "./person";
import { isRecord, mapFields, type Redactor } from "./redactor";

/**
 * Redacts a condition that names the person, such as `user.id eq "7"`. A test with `ne` is kept, because a pseudonym
 * there would give the person access.
 */
function redactComparison(test: Record<string, unknown>, { person }: Redactor): unknown {
  const isThem = (value: unknown): boolean =>
    test.attr === "user.id"
      ? ["string", "number"].includes(typeof value) && String(value) === person.id
      : test.attr === "user.email" && typeof value === "string" && person.ownEmails.includes(foldCase(value));
  if (test.op === "eq" && isThem(test.value)) return { ...test, value: person.pseudonym };
  if (test.op !== "in" || !Array.isArray(test.value)) return test;
  return { ...test, value: test.value.map((value) => (isThem(value) ? person.pseudonym : value)) };
}

/** Treats a matrix and its edits alike, so that replaying redacted edits gives the redacted matrix. */
function redactContent(value: unknown, redactor: Redactor, field = ""): unknown {
  if (typeof value === "string") {
    if (field !== "member" || value !== redactor.person.id)
      return PROSE_FIELDS.has(field) ? redactor.text(value) : value;
    redactor.isInException = true;
    return redactor.person.pseudonym;
  }
  if (Array.isArray(value)) return value.map((item) => redactContent(item, redactor, field));
  if (!isRecord(value) || field === "cells") return value;
  if ("attr" in value) return redactComparison(value, redactor);
  return mapFields(value, (inner, name) => redactContent(inner, redactor, name));
}

/** Redacts a packed matrix or list of edits. It returns undefined if nothing changes. */
export function redactPackedContent(packed: Buffer, redactor: Redactor): Buffer | undefined {
  const content = unpack(packed);
  const redacted = redactContent(content, redactor);
  const text = JSON.stringify(redacted);
  redactor.checkKept(text);
  if (text === JSON.stringify(content)) return undefined;
  redactor.hasChangedContent = true;
  return pack(redacted);
}
