// The build writes these bundles into dist/engines, so the compiler cannot look at them.
declare module "#engines/*" {
  const bundle: unknown;
  export default bundle;
}
