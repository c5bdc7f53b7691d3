import { compareMatrices } from "@rolegrid/shared/compare/compare";
import { decodeFile } from "@rolegrid/shared/import/decode";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import { overlayImport } from "@rolegrid/shared/import/overlay";
import { isCasbin } from "@rolegrid/shared/import/recognise";
import { readSource, type Source } from "@rolegrid/shared/import/source";
import { understand } from "@rolegrid/shared/import/understand";
import { InputError } from "@rolegrid/shared/input-error";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import type { Reading, ReadingRequest, Reply } from "./reading";

const SHOWN_LINES = 500;
const NOTHING: Reading = {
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

const reply = (message: Reply): void => postMessage(message);
const linesOf = (text = ""): string[] =>
  text
    .trimEnd()
    .split("\n", SHOWN_LINES)
    .map((line) => line.slice(0, 300));

async function inputOf(file: File): Promise<InputFile> {
  enforceLimit("uploadBytes", file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** A worker serves one upload, so a correction need not read the file again. */
let cached: { encoding?: string; source: Source } | undefined;

async function read({ id, file, model, mapping, current }: ReadingRequest): Promise<Reading> {
  const { encoding } = mapping;
  if (!cached || cached.encoding !== encoding)
    cached = {
      encoding,
      source: await readSource(await inputOf(file), { model: model && (await inputOf(model)), encoding }),
    };
  const { source } = cached;
  reply({ id, step: 1 });
  const reading = {
    ...NOTHING,
    ...understand(source, mapping),
    lines: linesOf(source.text),
    isMatrixFile: source.form === "matrix",
    isCasbin: isCasbin(source.text ?? ""),
    isLegacyText: source.warnings.some(({ message }) => message.includes("not UTF-8")),
  };
  if (!current || !reading.matrix) return reading;
  reply({ id, step: 2 });
  const { matrix, warnings, ...matching } = overlayImport(current, {
    matrix: reading.matrix,
    complete: reading.isMatrixFile,
    mapping,
  });
  const cellsChanged = compareMatrices(current, matrix).cells.length;
  return { ...reading, ...matching, cellsChanged, warnings: [...reading.warnings, ...warnings] };
}

/** A policy that cannot be read may only lack its model, so it is still shown. */
async function refusal(error: unknown, { file }: ReadingRequest): Promise<Reading> {
  const text = await inputOf(file)
    .then(decodeFile)
    .catch(() => "");
  const problems =
    error instanceof InputError
      ? [...error.problems]
      : [{ message: `The file cannot be read (${error}).`, remedy: "Choose it again." }];
  return isCasbin(text) ? { ...NOTHING, problems, lines: linesOf(text), isCasbin: true } : { ...NOTHING, problems };
}

addEventListener("message", async ({ data }: MessageEvent<ReadingRequest>) => {
  reply({ id: data.id, reading: await read(data).catch((error) => refusal(error, data)) });
});
