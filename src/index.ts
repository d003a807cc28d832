export { BuildError } from "./base/error";
