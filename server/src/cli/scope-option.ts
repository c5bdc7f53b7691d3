import type { Location } from "@rolegrid/shared/access/locations";
import { parseLocation } from "@rolegrid/shared/access/parse-location";
import { InputError, within } from "@rolegrid/shared/input-error";
import { itemsOf, type Matrix } from "@rolegrid/shared/matrix/schema";
import { quote } from "@rolegrid/shared/text/words";
import { Option } from "commander";
import { collect } from "./options";

export const scopeOption = (): Option =>
  new Option("--scope <key=id>", "where, such as org=acme; repeat it for a scope within that").argParser(collect);

/** A key and an id may both hold "=", so the matrix's keys are tried first. */
function pairOf(matrix: Matrix, text: string): [key: string, id: string] {
  const lengths = itemsOf(matrix, "scopes").flatMap(({ key }) => (text.startsWith(`${key}=`) ? key.length : []));
  const end = Math.max(text.indexOf("="), ...lengths);
  if (end > 0) return [text.slice(0, end), text.slice(end + 1)];
  const example = `${matrix.scopes?.[0]?.key ?? "org"}=acme`;
  throw new InputError({ message: `${quote(text)} is not KEY=ID.`, remedy: `Write it like ${example}.` });
}

/** The location that the `--scope` flags name, or undefined without any. */
export function locationFrom(matrix: Matrix, flags: readonly string[] | undefined): Location | undefined {
  try {
    return (
      flags &&
      parseLocation(
        matrix,
        flags.map((text) => pairOf(matrix, text)),
      )
    );
  } catch (error) {
    throw within("--scope", error);
  }
}
