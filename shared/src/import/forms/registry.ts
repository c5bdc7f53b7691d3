import type { Form } from "./form";

/** Tried in this order, until one reads the file. Each is loaded when its turn comes, so a matrix file needs few. */
export const FORMS: (() => Promise<Form>)[] = [
  async () => (await import("./data")).readData,
  async () => (await import("./casbin")).readCasbinFile,
  async () => (await import("./document")).readDocument,
];
