// The entry of dist/savescope-wesnoth.lua.
import * as savescope from "../wesnoth/index";
import * as collections from "./collections";
import { packageOf } from "./packageOf";

export = packageOf(savescope, collections);
