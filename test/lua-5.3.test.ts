import { describeSpecs } from "./support/lua";

describeSpecs("5.3");
