// The package's `exports` hide its own declarations.
declare module "ts-pegjs" {
  import type { Plugin } from "peggy";

  const plugin: Plugin;
  export default plugin;
}
