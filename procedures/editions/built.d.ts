/** What scripts/build makes of each layer of the source. */
declare module "#built/*" {
  const factory: import("./link.js").Factory;
  export default factory;
}
