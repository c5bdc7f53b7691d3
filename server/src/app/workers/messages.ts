// What the main thread and a worker send each other.

export interface WorkerSetup {
  dataDir: string;
  publicUrl?: string;
}

export interface WorkerRequest {
  url: string;
  method: string;
  headers: [string, string][];
  chunks: ArrayBuffer[] | null;
}

/** Part of a response body. The worker makes the next part only when asked, so a slow client applies back-pressure. */
export interface BodyPart {
  bytes: ArrayBuffer;
  isLast: boolean;
}

export interface WorkerResponse {
  status: number;
  headers: [string, string][];
  body: BodyPart | null;
}

export type ToWorker = { id: number } & ({ type: "request"; request: WorkerRequest } | { type: "more" | "cancel" });
export type FromWorker = { id: number } & ({ result: WorkerResponse | BodyPart } | { error: unknown });

export const CHUNK_BYTES = 1024 * 1024;
