import { InputError } from "@rolegrid/shared/input-error";
import { writeCsv } from "@rolegrid/shared/text/spreadsheet";
import { logDownload } from "./queries";

function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Saves a response as a file, under the name in its Content-Disposition header. */
export async function saveReply(reply: { headers: Headers; blob(): Promise<Blob> }): Promise<void> {
  // A blob is kept outside the JavaScript heap, and on disk if it is large, so big downloads fit.
  const content = await reply.blob().catch(() => {
    throw new InputError({
      message: "The download broke off, so nothing was saved.",
      remedy: "Try again. For a file of several gigabytes, use the command line or the API.",
    });
  });
  saveFile(/filename="(.*)"/.exec(reply.headers.get("content-disposition") ?? "")?.[1] ?? "download", content);
}

/** Saves a file that was built in the browser, and records the download in the activity log. */
export async function downloadText(
  slug: string,
  about: { name: string; source: string },
  extension: "csv" | "md",
  text: string,
): Promise<void> {
  await logDownload(slug, {
    format: `${about.name} (${extension === "csv" ? "CSV" : "Markdown"})`,
    source: about.source,
  });
  saveFile(
    `${slug}-${about.name}.${extension}`,
    new Blob([text], { type: extension === "csv" ? "text/csv" : "text/markdown" }),
  );
}

export function downloadCsv(
  slug: string,
  about: { name: string; source: string },
  rows: readonly (readonly string[])[],
): Promise<void> {
  return downloadText(slug, about, "csv", writeCsv(rows));
}
