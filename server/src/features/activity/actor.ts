/** Who an activity entry names as having done the action. */
export interface Actor {
  /** The account's id, or null if the actor has no account. */
  id: string | null;
  name: string;
  /** What acted for the account, such as one of its tokens. */
  via?: string;
}

/** The actor of commands that open the data folder directly, without signing in. */
export const DATA_FOLDER_ACTOR: Actor = { id: null, name: "Command line (data folder)" };

export const ANONYMOUS_ACTOR: Actor = { id: null, name: "Someone without an account" };
