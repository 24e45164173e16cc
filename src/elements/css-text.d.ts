/** A stylesheet's text. Vite gives it to the tests, and the build writes a module for it. */
declare module '*.css?raw' {
  const text: string;
  export default text;
}
