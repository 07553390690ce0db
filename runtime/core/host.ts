/** What generated code asks of the program around it. The first three throw. */
export interface Host {
  outOfMemory(): never;
  pastEnd(): never;
  fatalViolation(rule: number, ...values: number[]): never;
  choose_operating_point(): number;
  wants_frame(): number;
  wants_film_grain(): number;
  output_frame(w: number, h: number, subX: number, subY: number): void;
}
