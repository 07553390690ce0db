import { fillCells } from "./fill";

/** A flat array in linear memory. The object is its address, so a constant one costs nothing. */
@unmanaged
export class Cells<T> {
  @inline
  @operator("[]")
  get(index: i32): i32 {
    return <i32>load<T>(this.at(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i32): void {
    store<T>(this.at(index), value);
  }

  /** The address of an entry. */
  @inline
  at(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << alignof<T>());
  }

  @inline
  from(index: i32): Cells<T> {
    return changetype<Cells<T>>(this.at(index));
  }

  @inline
  fill(value: i32, start: i32, end: i32): void {
    fillCells<T>(this.at(start), value, end - start);
  }
}

/** An array of values that need more than 32 bits. */
@unmanaged
export class WideCells {
  @inline
  @operator("[]")
  get(index: i32): i64 {
    return load<i64>(changetype<usize>(this) + ((<usize>index) << 3));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i64): void {
    store<i64>(changetype<usize>(this) + ((<usize>index) << 3), value);
  }
}

export function copyCells<T>(target: Cells<T>, targetAt: i32, source: Cells<T>, sourceAt: i32, count: i32): void {
  memory.copy(target.at(targetAt), source.at(sourceAt), (<usize>count) << alignof<T>());
}

export function clearLastEntries<T>(array: Cells<T>, rowLength: i32, count: i32): void {
  for (let at = rowLength - 1; at < count; at += rowLength) array[at] = 0;
}
