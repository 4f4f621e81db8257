declare module "argon2-browser/dist/argon2-bundled.min.js" {
  import * as argon2 from "argon2-browser";
  export default argon2;
}
