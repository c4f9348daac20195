// Two values agree if they have one subject, and one has all the facts of the other.

export interface Sense {
  /** What the value is of, such as one phone number or the birthday. */
  subject: string;
  /** What it tells of that, such as the country code or the year. */
  facts: readonly string[];
  /** Other spellings of its facts, in which another value may have them. Few comparisons need them. */
  respellings?: () => string[];
}

export const only = (subject: string): Sense => ({ subject, facts: [] });
export const numbered = (parts: string[]) => parts.map((part, index) => part && `${index}=${part}`).filter(Boolean);
