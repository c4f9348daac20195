/** Names have no case by the specifications, but these programs look for theirs letter for letter. */
const names = [
  ...["Label", "ShowAs"].map((name) => `X-AB${name}`),
  ...["Anniversary", "SpousesName", "ManagersName", "AssistantsName", "Office", "Profession", "IMAddress"].map(
    (name) => `X-KADDRESSBOOK-X-${name}`,
  ),
];

/** How its vendor spells each name that is not all in upper case. */
export const vendorNames: ReadonlyMap<string, string> = new Map(names.map((name) => [name.toUpperCase(), name]));
