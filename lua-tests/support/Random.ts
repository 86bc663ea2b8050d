/** A seeded generator that gives the same numbers on every Lua. */
export class Random {
  constructor(private state: number) {
    this.bits();
  }

  /** 32 random bits. */
  bits(): number {
    this.state = this.state * 0x5851f42d + 0x14057b7f;
    return ((this.state ^ (this.state >>> 29)) * 0x2545f491) >>> 32;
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
