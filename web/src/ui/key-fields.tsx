import { InputError } from "@rolegrid/shared/input-error";
import { KEY_REMEDY, keyFault, slugOf } from "@rolegrid/shared/matrix/key";
import { type ReactNode, useState } from "react";
import { TextField } from "./field";

export interface NameAndKey {
  name: string;
  key: string;
  /** The two inputs. The key follows the name until the user types in it. */
  fields: ReactNode;
  /** Returns the trimmed key and name. Throws `InputError` if the key is invalid. */
  read(): { key: string; name: string };
}

export function useNameAndKey(suggestedName = ""): NameAndKey {
  const [typedName, setName] = useState<string>();
  const [typedKey, setTypedKey] = useState<string>();
  const name = typedName ?? suggestedName;
  const key = typedKey ?? slugOf(name);
  return {
    name,
    key,
    fields: (
      <>
        <TextField label="Name" required value={name} onChange={({ target }) => setName(target.value)} />
        <TextField
          label="Key"
          required
          hint="What code and databases use. It cannot be changed later."
          value={key}
          onChange={({ target }) => setTypedKey(target.value)}
        />
      </>
    ),
    read() {
      const fault = keyFault(key.trim());
      if (fault) throw new InputError({ message: `The key ${fault}.`, remedy: KEY_REMEDY });
      return { key: key.trim(), name: name.trim() };
    },
  };
}
