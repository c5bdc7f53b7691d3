import type { Form } from "./form";

/** The parsers are tried in this order until one accepts the file. They are loaded lazily, to keep start-up quick. */
export const FORMS: (() => Promise<Form>)[] = [
  async () => (await import("./data")).readData,
  async () => (await import("./casbin")).readCasbinFile,
  async () => (await import("./document")).readDocument,
];
