export { advance_position, bit_at, end_position, get_position, last_set_bit_position, read_bit } from "./bit-reader";
export { Cells, clearLastEntries, copyCells, WideCells } from "./cells";
export { quotient, remainder } from "./division";
export { Grid, Grids } from "./grid";
export { choose_operating_point, fatalViolation, output_frame, wants_film_grain, wants_frame } from "./host";
