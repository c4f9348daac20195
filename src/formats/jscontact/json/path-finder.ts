import type { Json } from "../../jcard/index.js";
import type { Extent } from "../../structured/index.js";
import type { Path } from "./value.js";

interface Member {
  key?: Json;
  value: Json;
}

/** Finds where the value at a path was written. A path that leads to nothing gives the nearest value above. */
export class PathFinder {
  readonly #members = new Map<Json, Map<string, Member>>();

  constructor(private readonly root: Json) {}

  memberAt(path: Path): Member {
    let member: Member = { value: this.root };
    for (const key of path) {
      const next = this.#membersOf(member.value).get(key);
      if (!next) break;
      member = next;
    }
    return member;
  }

  /** An array or an object is marked by its name, or else by its opening bracket, since it may fill many lines. */
  extentOf(path: Path, part: "name" | "value" = "value"): Extent {
    const { key, value } = this.memberAt(path);
    const isNested = value.kind === "array" || value.kind === "object";
    const { start, end } = (part === "name" || isNested ? key : undefined) ?? value;
    return { start, end: isNested && !key ? start + 1 : end };
  }

  #membersOf(json: Json): Map<string, Member> {
    let members = this.#members.get(json);
    if (members) return members;
    if (json.kind === "object") members = new Map(json.members.map((member) => [member.key.text, member]));
    else members = new Map(json.kind === "array" ? json.items.map((value, index) => [String(index), { value }]) : []);
    this.#members.set(json, members);
    return members;
  }
}
