import { capitalise } from "../../text/words";
import type { Column } from "../sql/tables";

export const camelCase = (name: string): string => name.replace(/_+(.?)/g, (_, letter: string) => letter.toUpperCase());

/** The column's name in an ORM. `role_key` and `permission_key`, the only unique columns, are both called `key`. */
export const fieldName = ({ name, unique }: Column): string => (unique ? "key" : camelCase(name));

/** `user_roles` is `UserRole`. The prefix keeps it apart from the application's own models. */
export const modelName = (prefix: string, table: string): string =>
  capitalise(camelCase(prefix)) + capitalise(camelCase(table.replace(/s$/, "")));
