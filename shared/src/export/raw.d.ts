/** An import that ends in `?raw` gives the text of the file. See exported-code/README.md. */
declare module "*?raw" {
  const text: string;
  export default text;
}
