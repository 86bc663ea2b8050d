// The entry of dist/savescope.lua: the package's exports, and what plain Lua needs to use classes.
import * as savescope from "../index";
import * as collections from "./collections";
import * as entityMaps from "./entityMaps";
import { packageOf } from "./packageOf";

export = packageOf(savescope, { ...collections, ...entityMaps });
