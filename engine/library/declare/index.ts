/** All that a file of builtins needs. */
export { described, mismatch } from "../../language/messages";
export { binary, call, callBuiltin, compare, equal, sumOf, totalOrder, truth, unary } from "../../language/operations";
export { splitOptions } from "../../language/options";
export { externalOf, inlineOf, netOf, texOf, textOf } from "../../language/printing/forms";
export { hashOf, mixHash, same } from "../../language/values/equality";
export { Fn } from "../../language/values/function";
export { NativeFunction } from "../../language/values/native-function";
export { HashTable } from "../../language/values/hash-table";
export * from "../../language/values/list";
export * from "../../language/values/net";
export { Sym } from "../../language/values/symbol";
export * from "../../language/values/traits";
export * from "../../language/values/type";
export * from "../../language/variables";
export * from "./declarations";
export * from "./kinds";
export * from "./options";
