// `pegcard/jscontact`: JSContact (RFC 9553), converted from and to vCard (RFC 9555).

export { parseJSContact, toJSContact, type Card, type JSContactOptions } from "./formats/jscontact/index.js";
