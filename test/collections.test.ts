import { expect } from "chai";
import * as collections from "savescope/collections";
import { mapCases } from "../lua-tests/portable/maps";

describe("savescope/collections on Node", () => {
  mapCases(() => collections, {
    it,
    equal: (actual, expected) => expect(actual).to.deep.equal(expected),
    throws: (action, part) => expect(action).to.throw(Error, part),
  });

  it("MetadataMap: can be spread and copied", () => {
    const map = new collections.MetadataMap([["a", 1, { weight: 2 }]]);
    expect([...new collections.MetadataMap(map)]).to.deep.equal([["a", 1, { weight: 2 }]]);
  });
});
