import { type ClipboardEvent, type ReactNode, useState } from "react";
import { Button } from "~/ui/button";
import { TextAreaField } from "~/ui/field";
import { FileDrop } from "~/ui/file-drop";

export function ChooseSource({ onFile }: { onFile(file: File): void }): ReactNode {
  const [text, setText] = useState("");
  const [page, setPage] = useState<{ text: string; html: string }>();

  /** Keeps the HTML of a table copied from a web page, because the plain text lacks its icons and merged cells. */
  function keepHtml({ clipboardData }: ClipboardEvent): void {
    const html = clipboardData.getData("text/html");
    const pasted = clipboardData.getData("text/plain").replace(/\r\n?/g, "\n");
    setPage(/<th[\s>]|<td[\s>].*<td[\s>]/is.test(html) && /<table/i.test(html) ? { text: pasted, html } : undefined);
  }

  return (
    <>
      <FileDrop
        label="Choose a file, or drop it here"
        hint="A spreadsheet (XLSX, CSV), a page (Markdown, HTML, AsciiDoc), roles in JSON or YAML, a Casbin policy or a Keycloak realm."
        onFile={onFile}
      />
      <TextAreaField
        label="Or paste a table"
        rows={8}
        className="[&_textarea]:font-mono [&_textarea]:text-sm"
        value={text}
        onPaste={keepHtml}
        onChange={({ target }) => setText(target.value)}
      />
      <Button
        className="self-start"
        disabled={text.trim() === ""}
        onClick={() => onFile(new File([page?.text === text ? page.html : text], "pasted text"))}
      >
        Read pasted text
      </Button>
    </>
  );
}
