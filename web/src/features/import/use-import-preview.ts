import type { Mapping } from "@rolegrid/shared/import/mapping";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { useEffect, useRef, useState } from "react";
import type { ImportPreview, PreviewRequest, Upload, WorkerMessage } from "./preview";

interface Progress {
  /** The latest preview. It stays on screen while a correction is applied. */
  preview?: ImportPreview;
  /** An index into `STEPS`, or undefined when the preview is up to date. */
  step?: number;
  error?: Error;
}

/** Builds the preview in a worker, and again after each correction. Changing the upload cancels the work. */
export function useImportPreview(upload: Upload | undefined, mapping: Mapping, current: Matrix | undefined): Progress {
  const [progress, setProgress] = useState<Progress & { upload?: Upload }>({});
  const [worker, setWorker] = useState<{ upload: Upload; thread: Worker }>();
  const latest = useRef(0);

  useEffect(() => {
    if (!upload) return;
    const thread = new Worker(new URL("./preview-worker.ts", import.meta.url), { type: "module" });
    thread.onmessage = ({ data: { id, ...update } }: MessageEvent<WorkerMessage>) => {
      if (id === latest.current)
        setProgress((before) => ("step" in update ? { ...before, ...update } : { upload, ...update }));
    };
    thread.onerror = () => setProgress({ upload, error: new Error("The file could not be read in this page.") });
    setWorker({ upload, thread });
    return () => thread.terminate();
  }, [upload]);

  useEffect(() => {
    if (!worker) return;
    const request: PreviewRequest = { id: ++latest.current, ...worker.upload, mapping, current };
    setProgress((before) => ({
      preview: before.upload?.file === worker.upload.file ? before.preview : undefined,
      upload: worker.upload,
      step: 0,
    }));
    worker.thread.postMessage(request);
  }, [worker, mapping, current]);

  if (!upload) return {};
  if (progress.upload === upload) return progress;
  return { step: 0, preview: progress.upload?.file === upload.file ? progress.preview : undefined };
}
