export interface Actor {
  /** The account. Null when there is none. */
  id: string | null;
  name: string;
  /** What acted for the account, such as one of its tokens. */
  via?: string;
}

/** Whoever runs a command straight on the data folder. */
export const DATA_FOLDER_ACTOR: Actor = { id: null, name: "Command line (data folder)" };

export const NOBODY: Actor = { id: null, name: "Someone without an account" };
