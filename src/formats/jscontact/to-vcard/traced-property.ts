import type { Property } from "../../../model/index.js";
import type { Path } from "../json/value.js";

/** One content line in the making: a property, where it is from, and what is to tie it to others. */
export interface TracedProperty {
  property: Property;
  /** Where the Card has what it stands for. */
  path: Path;
  /** Set if it is from vCardProps, and so is to stay as it is. */
  isKept?: true;
  /** Shared by the forms of one value in several languages. */
  forms?: TracedProperty[];
  label?: string;
  /** The Id of the organization that it is, or that it is a title in. */
  organizationId?: string;
}
