export type { Reading, ReadOptions } from "./read-book";
