import { type Imported, importMatrix } from "@rolegrid/shared/import/import-matrix";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import { type Mapping, parseMapping } from "@rolegrid/shared/import/mapping";
import { InputError } from "@rolegrid/shared/input-error";
import type { Context } from "hono";
import { fileBody, uploadedFile } from "../../platform/http/routing";

const binary = { type: "string", format: "binary" } as const;
const MAX_MAPPING_BYTES = 4 * 1024 * 1024;

export const importBody = {
  ...fileBody,
  description: `${fileBody.description} Or a form: the file, with corrections as JSON, a Casbin model and the key of a scope to declare if need be.`,
  content: {
    ...fileBody.content,
    "multipart/form-data": {
      schema: {
        type: "object",
        properties: { file: binary, mapping: binary, model: binary, scope: { type: "string" } },
      },
    },
  },
} as const;

async function partOf(form: FormData, name: string): Promise<InputFile | undefined> {
  const part = form.get(name);
  return part === null ? undefined : { name, bytes: new Uint8Array(await new Blob([part]).arrayBuffer()) };
}

/** Parses the uploaded file. It applies the corrections in the request or, if there are none, the remembered ones. */
export async function importUpload(context: Context, name: string, remembered?: Mapping | null): Promise<Imported> {
  if (!context.req.header("content-type")?.startsWith("multipart/form-data"))
    return importMatrix(await uploadedFile(context, name), { remembered });
  const form = await context.req.formData().catch(() => new FormData());
  const [file, written, model, scope] = await Promise.all(
    ["file", "mapping", "model", "scope"].map((part) => partOf(form, part)),
  );
  if (!file) throw new InputError({ message: "The form has no file.", remedy: 'Send it in the field "file".' });
  if (written && written.bytes.length > MAX_MAPPING_BYTES)
    throw new InputError({
      message: "This is over the limit of 4 MB of corrections.",
      remedy: "Correct the file itself.",
    });
  const mapping = written && parseMapping(new TextDecoder().decode(written.bytes));
  return importMatrix(
    { ...file, name },
    { mapping, remembered, model, scope: scope && new TextDecoder().decode(scope.bytes) },
  );
}
