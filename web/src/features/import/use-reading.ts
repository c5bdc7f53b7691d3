import type { Mapping } from "@rolegrid/shared/import/mapping";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { useEffect, useRef, useState } from "react";
import type { Reading, ReadingRequest, Reply, Upload } from "./reading";

interface Progress {
  /** The last one, which stays in view while a correction is worked in. */
  reading?: Reading;
  /** Undefined when the reading is up to date. */
  step?: number;
  error?: Error;
}

/** Reads the upload in a worker, again after each correction. Dropping the upload cancels the work. */
export function useReading(upload: Upload | undefined, mapping: Mapping, current: Matrix | undefined): Progress {
  const [progress, setProgress] = useState<Progress & { upload?: Upload }>({});
  const [worker, setWorker] = useState<{ upload: Upload; thread: Worker }>();
  const latest = useRef(0);

  useEffect(() => {
    if (!upload) return;
    const thread = new Worker(new URL("./reading-worker.ts", import.meta.url), { type: "module" });
    thread.onmessage = ({ data: { id, ...news } }: MessageEvent<Reply>) => {
      if (id === latest.current)
        setProgress((before) => ("step" in news ? { ...before, ...news } : { upload, ...news }));
    };
    thread.onerror = () => setProgress({ upload, error: new Error("The file could not be read in this page.") });
    setWorker({ upload, thread });
    return () => thread.terminate();
  }, [upload]);

  useEffect(() => {
    if (!worker) return;
    const request: ReadingRequest = { id: ++latest.current, ...worker.upload, mapping, current };
    setProgress((before) => ({
      reading: before.upload?.file === worker.upload.file ? before.reading : undefined,
      upload: worker.upload,
      step: 0,
    }));
    worker.thread.postMessage(request);
  }, [worker, mapping, current]);

  if (!upload) return {};
  if (progress.upload === upload) return progress;
  return { step: 0, reading: progress.upload?.file === upload.file ? progress.reading : undefined };
}
