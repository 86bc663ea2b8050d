import type { SyncStorageInterface } from "./types";

/** A back end in memory. */
export class MapInterface implements SyncStorageInterface {
  private readonly map = new Map<string, unknown>();

  getItem(key: string): unknown {
    return this.items().get(key);
  }

  setItem(key: string, value: unknown): void {
    this.change((items) => items.set(key, value));
  }

  removeItem(key: string): void {
    this.change((items) => items.delete(key));
  }

  clear(): void {
    this.change((items) => items.clear());
  }

  size(): number {
    return this.items().size;
  }

  key(index: number): string | undefined {
    return [...this.items().keys()][index];
  }

  deleteStorage(): void {
    this.clear();
  }

  protected items(): Map<string, unknown> {
    return this.map;
  }

  protected change(edit: (this: void, items: Map<string, unknown>) => void): void {
    edit(this.items());
  }
}
