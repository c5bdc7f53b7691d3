import { hasCorrections } from "@rolegrid/shared/import/mapping";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button, buttonClass } from "~/ui/button";
import { SelectField, TextField } from "~/ui/field";
import { Notice } from "~/ui/states";
import type { MappingProps } from "./corrections";
import type { ImportPreview } from "./preview";

const ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "koi8-r": "Cyrillic (KOI8)",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-874": "Thai",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-jp": "Japanese (EUC)",
  "euc-kr": "Korean",
};

interface Props extends MappingProps {
  preview: ImportPreview;
  isRemembered: boolean;
  onModel(model: File | undefined): void;
}

/** Options for the whole file: its encoding, its Casbin model, and saving or dropping the corrections. */
export function FileOptions({ preview, isRemembered, mapping, onChange, onModel }: Props): ReactNode {
  const actions = (
    <>
      <a
        className={buttonClass()}
        download="mapping.json"
        href={`data:application/json,${encodeURIComponent(JSON.stringify(mapping, null, 2))}`}
      >
        <Download size={15} aria-hidden /> Save for the command line
      </a>
      <Button onClick={() => onChange({})}>Drop corrections</Button>
    </>
  );
  return (
    <>
      {(preview.isLegacyText || mapping.encoding) && (
        <SelectField
          label="Code page"
          className="w-72"
          value={mapping.encoding ?? ""}
          onChange={({ target }) => onChange({ ...mapping, encoding: target.value || undefined })}
        >
          <option value="">As guessed</option>
          {Object.entries(ENCODINGS).map(([encoding, name]) => (
            <option key={encoding} value={encoding}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
      {preview.isCasbin && (
        <TextField
          type="file"
          label="Casbin model"
          hint="With its model.conf, nothing about the policy's fields and patterns is guessed."
          className="max-w-lg [&_input]:file:mr-3 [&_input]:file:font-medium [&_input]:file:text-accent"
          onChange={({ target }) => onModel(target.files?.[0])}
        />
      )}
      {hasCorrections(mapping) && (
        <Notice action={actions}>
          {isRemembered
            ? "The corrections of the last import are applied."
            : "Your corrections will be remembered for the next import."}
        </Notice>
      )}
    </>
  );
}
