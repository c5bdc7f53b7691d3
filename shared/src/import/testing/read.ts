import { accessOf } from "../../access/resolver";
import { importMatrix } from "../import-matrix";

export const fileOf = (content, name = "") => ({
  name,
  bytes: typeof content === "string" ? Buffer.from(content) : content,
});

export const read = (content, options) => importMatrix(fileOf(content), options);

/** Lists the roles that have access to each resource, as in `{ read: "A, B if own" }`. */
export function holdersIn(matrix) {
  const holder = (role, resource) => {
    const access = accessOf(matrix, [role], resource);
    return access === "deny" ? [] : access === "allow" ? role : `${role} if ${access.join(" or ")}`;
  };
  return Object.fromEntries(
    matrix.resources.map(({ key }) => [
      key,
      matrix.roles
        .flatMap((role) => holder(role.key, key))
        .sort()
        .join(", "),
    ]),
  );
}

export const holdersOf = async (content, options) => holdersIn((await read(content, options)).matrix);

export const warningsOf = async (content, options) =>
  (await read(content, options)).warnings.map(({ place, message }) => `${place}: ${message}`).join("\n");

/** Builds a Markdown table from rows such as "read,✓,✗". */
export function piped(header, ...rows) {
  const lines = [header, header.replace(/[^,]+/g, "---"), ...rows];
  return `\n${lines.map((line) => `| ${line.replaceAll(",", " | ")} |`).join("\n")}\n\n`;
}
