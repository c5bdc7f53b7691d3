import { compareMatrices } from "@rolegrid/shared/compare/compare";
import { decodeFile } from "@rolegrid/shared/import/decode";
import { isCasbin } from "@rolegrid/shared/import/detect-format";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import { interpretFile } from "@rolegrid/shared/import/interpret-file";
import { mergeImport } from "@rolegrid/shared/import/merge-import";
import { type ParsedFile, parseFile } from "@rolegrid/shared/import/parse-file";
import { InputError } from "@rolegrid/shared/input-error";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import type { ImportPreview, PreviewRequest, WorkerMessage } from "./preview";

const SHOWN_LINES = 500;
const EMPTY_PREVIEW: ImportPreview = {
  problems: [],
  warnings: [],
  tables: [],
  lines: [],
  questions: [],
  lacking: { roles: [], resources: [] },
  isMatrixFile: false,
  isCasbin: false,
  isLegacyText: false,
};

const post = (message: WorkerMessage): void => postMessage(message);
const linesOf = (text = ""): string[] =>
  text
    .trimEnd()
    .split("\n", SHOWN_LINES)
    .map((line) => line.slice(0, 300));

async function inputOf(file: File): Promise<InputFile> {
  enforceLimit("uploadBytes", file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Each worker handles one upload, so the parsed file is reused when the corrections change. */
let cached: { encoding?: string; source: ParsedFile } | undefined;

async function read({ id, file, model, mapping, current }: PreviewRequest): Promise<ImportPreview> {
  const { encoding } = mapping;
  if (!cached || cached.encoding !== encoding)
    cached = {
      encoding,
      source: await parseFile(await inputOf(file), { model: model && (await inputOf(model)), encoding }),
    };
  const { source } = cached;
  post({ id, step: 1 });
  const preview = {
    ...EMPTY_PREVIEW,
    ...interpretFile(source, mapping),
    lines: linesOf(source.text),
    isMatrixFile: source.type === "matrix",
    isCasbin: isCasbin(source.text ?? ""),
    isLegacyText: source.warnings.some(({ message }) => message.includes("not UTF-8")),
  };
  if (!current || !preview.matrix) return preview;
  post({ id, step: 2 });
  const { matrix, warnings, ...matching } = mergeImport(current, {
    matrix: preview.matrix,
    complete: preview.isMatrixFile,
    mapping,
  });
  const { cells, scopes } = compareMatrices(current, matrix);
  const changes = { cellsChanged: cells.length, changesScopes: scopes.length > 0 };
  return { ...preview, ...matching, ...changes, warnings: [...preview.warnings, ...warnings] };
}

/** The preview for a file that cannot be read. A Casbin policy is still shown, so that the user can add its model. */
async function failedPreview(error: unknown, { file }: PreviewRequest): Promise<ImportPreview> {
  const text = await inputOf(file)
    .then(decodeFile)
    .catch(() => "");
  const problems =
    error instanceof InputError
      ? [...error.problems]
      : [{ message: `The file cannot be read (${error}).`, remedy: "Choose it again." }];
  return isCasbin(text)
    ? { ...EMPTY_PREVIEW, problems, lines: linesOf(text), isCasbin: true }
    : { ...EMPTY_PREVIEW, problems };
}

addEventListener("message", async ({ data }: MessageEvent<PreviewRequest>) => {
  post({ id: data.id, preview: await read(data).catch((error) => failedPreview(error, data)) });
});
