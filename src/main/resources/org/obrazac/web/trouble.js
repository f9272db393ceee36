/** A failure that the user can be helped with. Its kind names the texts `trouble.KIND` and `trouble.KIND.help`. */
export class Trouble extends Error {
  /**
   * @param {"secret" | "stopped" | "large" | "busy" | "fault" | "unreadable" | "gone" | "forgotten" | "fixed" | "changed" | "host" | "old" | "editing" | "protected" | "undone" | "halfway"} kind
   * @param {string} [detail]
   */
  constructor(kind, detail = "") {
    super(detail);
    this.kind = kind;
  }
}

/** Office's errors are not always instances of Error. @param {unknown} error */
export const messageOf = (error) => String(Object(error).message ?? error);
