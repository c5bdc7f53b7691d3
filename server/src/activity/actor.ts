export interface Actor {
  /** The account. Null when there is none. */
  id: string | null;
  name: string;
}

/** Whoever runs a command straight on the data folder. */
export const DATA_FOLDER_ACTOR: Actor = { id: null, name: "Command line (data folder)" };
