// Gives the verdict on an input.

export { CheckQuota } from "./check-quota.js";
export { parseStrict, type CheckOptions, type CheckResult } from "./check-text.js";
export { check } from "./check.js";
