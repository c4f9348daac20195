const CONTROLS = /[^\t\n -~\x80-\uFFFF]/g;

/** Without the control characters that JSON can carry and vCard cannot. */
export const withoutControls = (text: string) => text.replace(CONTROLS, "");
