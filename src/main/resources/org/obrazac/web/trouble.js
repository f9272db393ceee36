/** A failure that the user can be helped with. Its kind names the texts `trouble.KIND` and `trouble.KIND.help`. */
export class Trouble extends Error {
  /**
   * @param {"secret" | "stopped" | "large" | "busy" | "fault" | "refused" | "unreadable" | "dropped" | "gone" | "forgotten" | "fixed" | "changed" | "signer" | "host" | "old" | "editing" | "protected" | "undone" | "halfway"} kind
   * @param {string} [detail] stands in the help's text; that of a fault is technical
   * @param {string} [technical] what a library said, which is folded away
   */
  constructor(kind, detail = "", technical = kind === "fault" ? detail : "") {
    super(detail);
    this.kind = kind;
    this.technical = technical;
  }
}

/** Office's errors are not always instances of Error. @param {unknown} error */
export const messageOf = (error) => String(Object(error).message ?? error);
