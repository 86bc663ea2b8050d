// The entry of dist/savescope.lua: the package's exports, and what plain Lua needs to use classes.
export * from "../index";
export * from "./collections";
