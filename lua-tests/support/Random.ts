/** A seeded generator that gives the same numbers on every Lua. */
export class Random {
  constructor(private state: number) {
    this.bits();
  }

  /** 32 random bits. */
  bits(): number {
    // `>>>` compiles to a shift of the low 32 bits alone, so everything stays within those.
    this.state = (this.state + 0x9e3779b9) & 0xffffffff;
    let bits = this.state;
    bits = ((bits ^ (bits >>> 16)) * 0x21f0aaad) & 0xffffffff;
    bits = ((bits ^ (bits >>> 15)) * 0x735a2d97) & 0xffffffff;
    return bits ^ (bits >>> 15);
  }

  below(limit: number): number {
    return this.bits() % limit;
  }

  chance(oneIn: number): boolean {
    return this.below(oneIn) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  bytes(length: number): string {
    let text = "";
    while (text.length < length) text += string.char(this.below(256));
    return text;
  }
}
