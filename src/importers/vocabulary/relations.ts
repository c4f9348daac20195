/** A relation that address books offer. */
export interface Relation {
  label: string;
  /** The nearest TYPE of RELATED. */
  type?: string;
  /** Whether that TYPE says all, so that no label is needed. */
  isExact?: true;
  /** Its number in Android's ContactsContract. */
  android: number;
  /** Google's label, where Apple has none of its own. */
  google?: string;
  /** The properties that hold it. The first is Outlook's. */
  names?: readonly string[];
}

const namesFor = (role: string) => [
  ...["X-MS-", "X-EVOLUTION-", "X-"].map((prefix) => prefix + role),
  `X-KADDRESSBOOK-X-${role}SNAME`,
];

export const relations: readonly Relation[] = [
  { label: "Assistant", type: "co-worker", android: 1, names: namesFor("ASSISTANT") },
  { label: "Brother", type: "sibling", android: 2 },
  { label: "Child", type: "child", isExact: true, android: 3, names: ["X-MS-CHILD"] },
  { label: "Domestic partner", type: "co-resident", android: 4, google: "DOMESTIC_PARTNER" },
  { label: "Father", type: "parent", android: 5 },
  { label: "Friend", type: "friend", isExact: true, android: 6 },
  { label: "Manager", type: "co-worker", android: 7, names: namesFor("MANAGER") },
  { label: "Mother", type: "parent", android: 8 },
  { label: "Parent", type: "parent", isExact: true, android: 9 },
  { label: "Partner", android: 10 },
  { label: "Referred by", android: 11, google: "REFERRED_BY" },
  { label: "Relative", type: "kin", isExact: true, android: 12, google: "RELATIVE" },
  { label: "Sister", type: "sibling", android: 13 },
  { label: "Spouse", type: "spouse", isExact: true, android: 14, names: namesFor("SPOUSE") },
];

const byLabel = new Map(
  relations.flatMap((relation) =>
    [relation.label, relation.google ?? []].flat().map((label) => [label.toLowerCase(), relation] as const),
  ),
);

export const relationLabelled = (label: string | undefined) => byLabel.get(label?.toLowerCase() ?? "");
