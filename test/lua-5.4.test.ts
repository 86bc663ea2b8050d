import { describeSpecs } from "./support/lua";

describeSpecs("5.4");
